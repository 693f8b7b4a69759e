import { isArray, isObject } from '../engine/inspect-value.js';
import type { Infer } from '../infer/narrow/from-unknown.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import type { Sealed } from '../infer/support/inference-control.js';
import type { List } from '../infer/support/type-logic.js';
import { enforce, termsOf } from './wrapper.js';

/**
 * What `resolves` returns.
 *
 * @example
 * const later: Resolves<NumberConstructor> = resolves(Number);
 */
export interface Resolves<P> {
  readonly '~resolves': P;
}

/**
 * As the result of a `contract`, checks the awaited value. A violation rejects the promise.
 *
 * @example
 * const double = contract([Number], resolves(Number), async (n) => n * 2);
 * await double(2); // => 4
 */
export const resolves = <const P extends AnyPattern>(pattern: P): Resolves<P> => ({
  '~resolves': pattern,
});

type Arguments<Parameters> = Infer<Parameters> extends infer Items extends List ? Items : never;

/** What the function may return, and what its caller then gets. */
type Returned<P> = P extends Resolves<infer Awaited> ? PromiseLike<Infer<Awaited>> : Infer<P>;
type Received<P> = P extends Resolves<infer Awaited> ? Promise<Infer<Awaited>> : Infer<P>;

/**
 * Wraps `fn` so that its arguments and result are checked, and types it from the same patterns.
 * `parameters` is an array pattern for the arguments.
 *
 * @example
 * const repeat = contract([String, optional(integer)], String, (text, times = 2) => text.repeat(times));
 * repeat('ab'); // => 'abab'
 */
export function contract<
  const Parameters extends readonly AnyPattern[],
  const Result extends AnyPattern,
  This = unknown,
>(
  parameters: Parameters,
  result: Result,
  fn: (this: This, ...args: Arguments<Parameters>) => Sealed<Returned<Result>, Result>,
): (this: This, ...args: Arguments<Parameters>) => Sealed<Received<Result>, Result>;
export function contract(parameters: unknown, result: unknown, fn: unknown): unknown {
  if (!isArray(parameters)) throw new TypeError('contract: expected an array of argument patterns');
  const awaited = isObject(result) && '~resolves' in result;
  const terms = termsOf(parameters, awaited ? result['~resolves'] : result, awaited);
  return enforce(fn, () => terms);
}
