import type { Untyped } from '../engine/build.js';
import { namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Check } from '../engine/shape.js';
import type { Infer } from '../infer/narrow/from-unknown.js';
import type { Built } from '../infer/pattern/built.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import type { Eager } from '../infer/support/inference-control.js';
import { _ } from './wildcard.js';

/** Builds a pattern for what matches `base` and then passes `accepts`. */
export const refine = (
  base: unknown,
  accepts: Check['accepts'],
  details: Pick<Check, 'expected' | 'keywords' | 'pure'>,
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
 * and `expected` words the validation issue. It never counts towards exhaustiveness.
 *
 * @example
 * const even = when(Number, (n) => n % 2 === 0, 'an even number');
 * [1, 2, '4'].filter(even); // => [2]
 */
export function when<Value = unknown, Narrowed extends Value = never>(
  predicate: ((value: Value) => value is Narrowed) | ((value: Value) => unknown),
): Built<{ predicate: Value; narrows: [Narrowed] extends [never] ? unknown : Narrowed }> &
  Eager<Narrowed>;
export function when<const P extends AnyPattern, Narrowed extends Infer<P> = never>(
  pattern: P,
  predicate: ((value: Infer<P>) => value is Narrowed) | ((value: Infer<P>) => unknown),
  expected?: string,
): Built<{
  partial: [Narrowed] extends [never] ? P : Built<{ allOf: [P, Built<{ type: Narrowed }>] }>;
}> &
  Eager<P>;
export function when(...given: unknown[]): unknown {
  const [base, predicate, expected] = given.length > 1 ? given : [_, ...given];
  if (typeof predicate !== 'function') {
    throw new TypeError('when: the predicate must be a function');
  }
  return refine(base, predicate as Check['accepts'], { expected: expected as string | undefined });
}
