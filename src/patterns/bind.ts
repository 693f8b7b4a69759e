import type { Untyped } from '../engine/build.js';
import { namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { isOptional, SELECTED, type Name } from '../engine/node.js';
import type { Built, Wildcard } from '../infer/pattern/built.js';
import type { AnyPattern, Hinted, Placed } from '../infer/pattern/hint.js';
import type { Eager } from '../infer/support/inference-control.js';
import { _ } from './wildcard.js';

/** Builds a pattern that captures what the one that is `given`, if any, matches. */
function capturing(name: Name, given: readonly unknown[]): Untyped {
  const pattern = given.length ? given[0] : _;
  return compose(
    {
      kind: 'bind',
      name,
      pattern,
      optional: isOptional(pattern),
      delegates: [pattern],
      link: (read) => {
        const inner = read(pattern);
        return (value, log) => {
          if (!inner(value, log)) return false;
          log?.push([name, value]);
          return true;
        };
      },
    },
    namesOf(pattern, [name]),
  );
}

/**
 * Matches what `pattern` matches (by default anything), and captures the value as `name`.
 *
 * @example
 * match([1, 2, 3])([[bind('head'), ...bind('tail')], (_list, { tail }) => tail]); // => [2, 3]
 */
export function bind<Name extends string>(
  name: Name,
): Built<{ bind: Name; pattern: Wildcard }> & Eager<Name>;
export function bind<Name extends string, const P extends AnyPattern = never, Value = unknown>(
  name: Name,
  pattern: Hinted<Value, P>,
): Built<{ bind: Name; pattern: P }> & Placed<Value, P>;
export function bind(name: string, ...given: unknown[]): unknown {
  if (typeof name !== 'string') throw new TypeError('bind: the name must be a string');
  return capturing(name, given);
}

/**
 * Matches what `pattern` matches (by default anything), and hands that part to the handler in place of
 * the whole value. Two that can both be hit in one case are an error.
 *
 * @example
 * match({ user: { name: 'Ada' } })([{ user: select() }, (user) => user.name]); // => 'Ada'
 */
export function select(): Built<{ select: Wildcard }>;
export function select<const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Value, P>,
): Built<{ select: P }> & Placed<Value, P>;
export function select(...given: unknown[]): unknown {
  return capturing(SELECTED, given);
}
