import type { Built, Wildcard } from '../infer/pattern/built.js';
import type { Eager } from '../infer/support/inference-control.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import type { Untyped } from '../engine/build.js';
import { namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { acceptsMissing, nodeOf } from '../engine/node.js';
import { same } from '../engine/inspect-value.js';
import { _ } from './wildcard.js';

/** Builds a pattern that matches what `pattern` matches. */
export const wrap = (pattern: unknown, optional?: boolean): Untyped =>
  compose({ kind: 'plain', pattern, optional, link: (read) => read(pattern) }, namesOf(pattern));

/**
 * Makes any pattern a built one, which is a type guard and can be spread.
 *
 * @example
 * [1, 'a', 2].filter(type(Number)); // => [1, 2]
 */
export const type = <const P extends AnyPattern>(pattern: P): Built<{ same: P }> & Eager<P> =>
  nodeOf(pattern) ? (pattern as never) : wrap(pattern, pattern === undefined);

/**
 * `type`, named for spreading: any number of items, or the unlisted keys, that match `pattern`.
 *
 * @example
 * matches(['sum', ...rest(Number)], ['sum', 1, 2]); // => true
 */
export function rest(): Wildcard;
export function rest<const P extends AnyPattern>(pattern: P): Built<{ same: P }> & Eager<P>;
export function rest(...given: AnyPattern[]): unknown {
  return given.length ? type(given[0]) : _;
}

/**
 * Matches `value` itself, even where it would otherwise be read as a pattern.
 *
 * @example
 * matches(literal(String), String); // => true
 */
export const literal = <const Value>(value: Value): Built<{ literal: Value }> & Eager<Value> =>
  compose({ kind: 'literal', value, link: () => (other) => same(value, other) });

/**
 * Matches what `pattern` matches (by default anything), and captures the value as `name`.
 *
 * @example
 * match([1, 2, 3])([[bind('head'), ...bind('tail')], (_list, { tail }) => tail]); // => [2, 3]
 */
export function bind<Name extends string>(
  name: Name,
): Built<{ bind: Name; pattern: Wildcard }> & Eager<Name>;
export function bind<Name extends string, const P extends AnyPattern>(
  name: Name,
  pattern: P,
): Built<{ bind: Name; pattern: P }> & Eager<P>;
export function bind(name: string, ...given: unknown[]): unknown {
  if (typeof name !== 'string') throw new TypeError('bind: the name must be a string');
  const pattern = given.length ? given[0] : _;
  return compose(
    {
      kind: 'bind',
      name,
      pattern,
      optional: acceptsMissing(pattern),
      link: (read) => {
        const inner = read(pattern);
        return (value, log) => inner(value, log) && (log?.push([name, value]), true);
      },
    },
    namesOf(pattern, [name]),
  );
}
