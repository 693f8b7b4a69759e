import type { Untyped } from '../engine/build.js';
import { namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { viewOf } from '../engine/conversion.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Check, WhenOptions } from '../engine/shape.js';
import type { Decoded } from '../infer/decode/decoded.js';
import type { Infer } from '../infer/narrow/from-unknown.js';
import type { Built } from '../infer/pattern/built.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import type { Converts } from '../infer/read/search.js';
import type { Eager } from '../infer/support/inference-control.js';
import { _ } from './wildcard.js';

/** Builds a pattern for what matches `base` and then passes `accepts`. */
export const refine = (
  base: unknown,
  accepts: Check['accepts'],
  details: Omit<Check, 'kind' | 'base' | 'accepts'>,
): Untyped =>
  compose(
    {
      kind: 'check',
      base,
      accepts,
      ...details,
      link: (read) => {
        const inner = read(base);
        return (value, log) => inner(value, log) && !!refusePromise(accepts(value as never));
      },
    },
    namesOf(base),
  );

/**
 * Matches what passes `predicate`. With a pattern first, the predicate sees only what that matches,
 * decoded if the pattern converts. The last argument words the validation issue: what was `expected`,
 * or also a `message` and the `path` of the part to blame. It never counts towards exhaustiveness.
 *
 * @example
 * const even = when(Number, (n) => n % 2 === 0, 'an even number');
 * [1, 2, '4'].filter(even); // => [2]
 */
export function when<Value = unknown, Narrowed extends Value = never>(
  predicate: ((value: Value) => value is Narrowed) | ((value: Value) => unknown),
): Built<{ predicate: Value; narrows: [Narrowed] extends [never] ? unknown : Narrowed }> &
  Eager<Narrowed>;
export function when<const P extends AnyPattern>(
  pattern: P & (true extends Converts<P> ? unknown : never),
  predicate: (value: Decoded<P>) => unknown,
  expected?: string | WhenOptions,
): Built<{ partial: P }> & Eager<P>;
export function when<const P extends AnyPattern, Narrowed extends Infer<P> = never>(
  pattern: P,
  predicate: ((value: Infer<P>) => value is Narrowed) | ((value: Infer<P>) => unknown),
  expected?: string | WhenOptions,
): Built<{
  partial: [Narrowed] extends [never] ? P : Built<{ allOf: [P, Built<{ type: Narrowed }>] }>;
}> &
  Eager<P>;
export function when(...given: unknown[]): unknown {
  const [base, predicate, wording] = given.length > 1 ? given : [_, ...given];
  if (typeof predicate !== 'function') {
    throw new TypeError('when: the predicate must be a function');
  }
  const options = (isPrimitive(wording) ? { expected: wording } : wording) as WhenOptions;
  const passes = predicate as (value: unknown) => unknown;
  return refine(base, (value) => passes(viewOf(base, value)), {
    expected: options.expected,
    predicate: passes,
    options,
  });
}
