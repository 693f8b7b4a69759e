import { test } from '../engine/test.js';
import type { NarrowingOf } from '../infer/call/safe-for.js';
import type { Guarded } from '../infer/pattern/as-guard.js';
import type { Read } from '../infer/read/form.js';

/**
 * Whether a value matches a pattern, as a type guard.
 *
 * @example
 * const input: unknown = { id: 7 };
 * matches({ id: Number }, input) && input.id + 1; // => 8
 */
export function matches<const P = never, Value = unknown>(
  pattern: NarrowingOf<Value, P>,
  value: Value,
): value is Guarded<Value, Read<P>, P>;
export function matches(pattern: unknown, value: unknown): boolean {
  return test(pattern, value);
}
