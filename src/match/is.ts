import { NODE } from '../engine/node.js';
import type { IsCaptures, IsCase, IsPattern, IsValue, WithFallback } from '../infer/call/case.js';
import type { Condition, Passed } from '../infer/call/handler.js';
import type { Returning } from '../infer/call/results.js';
import type { Built } from '../infer/pattern/built.js';
import type { Hint } from '../infer/pattern/hint.js';
import type { Sealed } from '../infer/support/inference-control.js';

/**
 * A case, like `[pattern, handler]`, that also narrows outside a call to `match`. With a
 * `condition`, the case needs that to hold too, and does not count towards exhaustiveness. A
 * condition that is a type guard narrows.
 *
 * @example
 * match(7)(is(Number, (n) => n > 5, () => 'big'), is(Number, () => 'small')); // => 'big'
 */
export function is<
  const P extends Hint<Value> = never,
  Result = unknown,
  Value = unknown,
  Fallback = never,
  Known = true,
>(
  pattern: IsPattern<Value, Fallback, P, Known>,
  handler: (
    value: IsValue<Value, Fallback, P, Known>,
    captures: IsCaptures<Value, Fallback, P, Known>,
  ) => Returning<Result>,
): IsCase<Value, Sealed<P, Known>, Result> & WithFallback<Fallback, Known>;
export function is<
  const P extends Hint<Value> = never,
  Result = unknown,
  Value = unknown,
  Fallback = never,
  Guarded = never,
  Known = true,
>(
  pattern: IsPattern<Value, Fallback, P, Known>,
  condition: Condition<
    IsValue<Value, Fallback, P, Known>,
    IsCaptures<Value, Fallback, P, Known>,
    Guarded
  >,
  handler: (
    value: Passed<IsValue<Value, Fallback, P, Known>, Guarded>,
    captures: IsCaptures<Value, Fallback, P, Known>,
  ) => Returning<Result>,
): IsCase<Value, Built<{ partial: Sealed<P, Known> }>, Result> & WithFallback<Fallback, Known>;
export function is(pattern: unknown, ...given: unknown[]): unknown {
  return given.length > 1 ? [pattern, given[1], given[0], NODE] : [pattern, given[0]];
}
