import { NODE } from '../engine/node.js';
import type { IsCase, WithFallback } from '../infer/call/case.js';
import type { Condition, HandlerCaptures, HandlerValue, Passed } from '../infer/call/handler.js';
import type { Returning } from '../infer/call/results.js';
import type { SafeFor } from '../infer/call/slot.js';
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
>(
  pattern: SafeFor<Value, P>,
  handler: (
    value: HandlerValue<{ fallback: Fallback }, Value, P>,
    captures: HandlerCaptures<{ fallback: Fallback }, Value, P>,
  ) => Returning<Result>,
): IsCase<Value, Sealed<P, P>, Result> & WithFallback<Fallback, P>;
export function is<
  const P extends Hint<Value> = never,
  Result = unknown,
  Value = unknown,
  Fallback = never,
  Guarded = never,
>(
  pattern: SafeFor<Value, P>,
  condition: Condition<
    HandlerValue<{ fallback: Fallback }, Value, P>,
    HandlerCaptures<{ fallback: Fallback }, Value, P>,
    Guarded
  >,
  handler: (
    value: Passed<HandlerValue<{ fallback: Fallback }, Value, P>, Guarded>,
    captures: HandlerCaptures<{ fallback: Fallback }, Value, P>,
  ) => Returning<Result>,
): IsCase<Value, Built<{ partial: Sealed<P, P> }>, Result> & WithFallback<Fallback, P>;
export function is(pattern: unknown, ...given: unknown[]): unknown {
  return given.length > 1 ? [pattern, given[1], given[0], NODE] : [pattern, given[0]];
}
