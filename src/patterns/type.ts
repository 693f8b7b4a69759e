import type { Untyped } from '../engine/build.js';
import { namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { isOptional, nodeOf } from '../engine/node.js';
import type { Built, Wildcard } from '../infer/pattern/built.js';
import type { AnyPattern, Hinted, Placed } from '../infer/pattern/hint.js';
import type { Eager } from '../infer/support/inference-control.js';
import { _ } from './wildcard.js';

/** Builds a pattern that matches what `pattern` matches. Only `delegates` can accept a missing key. */
export const wrap = (pattern: unknown, delegates?: readonly unknown[]): Untyped =>
  compose(
    {
      kind: 'plain',
      pattern,
      optional: delegates?.some(isOptional),
      delegates,
      link: (read) => read(pattern),
    },
    namesOf(pattern),
  );

/**
 * Makes any pattern a built one, which is a type guard and can be spread.
 *
 * @example
 * [1, 'a', 2].filter(type(Number)); // => [1, 2]
 */
export const type = <const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Value, P>,
): Built<{ same: P }> & Placed<Value, P> =>
  nodeOf(pattern) ? (pattern as never) : wrap(pattern, [pattern]);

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
