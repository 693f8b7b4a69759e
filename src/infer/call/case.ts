import type { Wildcard } from '../pattern/built.js';
import type { Once } from '../support/inference-control.js';
import type { Demand, FirstArgument, SecondArgument } from './slot.js';
import type { Start, Step } from './step.js';

/**
 * What `is` returns. `~input` exists only in the types, and brings the input's type to the call.
 *
 * @example
 * const one: IsCase<unknown, 1, string> = is(1, () => 'one');
 */
export interface IsCase<Value, P, Result> {
  readonly 0: P;
  readonly 1: (value: unknown, captures: unknown) => Result;
  readonly length: 2;
  readonly '~input'?: (value: Value) => void;
}

/**
 * A case of any pattern, for typing a list of cases. Only `is` narrows in such a list.
 *
 * @example
 * const cases: Case<string | number, number>[] = [is(String, (s) => s.length), [_, () => 0]];
 * match('abc' as string | number)(...cases); // => 3
 */
export interface Case<Value = unknown, Result = unknown> {
  readonly 0: unknown;
  readonly 1: (value: Value, captures: Record<string, unknown>) => Result;
  readonly length: 2;
  readonly '~input'?: (value: Value) => void;
}

/**
 * Before `Until` is known, `is` learns from it what to narrow if nothing is left. After that it gives the case every key
 * of a slot. Without one, the compiler would try all the overloads for longer lists before it took the right one.
 */
export type WithFallback<Fallback, Until> =
  [Until] extends [unknown] ? { readonly '~strict'?: never }
  : { readonly '~input'?: (value: never, fallback: Fallback) => void };

/** An `is`, as the first case of a match on what reaches it. */
type Alone<Value, Fallback, P> = Step<
  { input: Value; exhaustive: false; fallback: Fallback },
  Start<Value>,
  P
>;

/** What `is` takes as its pattern. */
export type IsPattern<Value, Fallback, P, Until> =
  0 extends Once<Until> ? P : Demand<Alone<Value, Fallback, P>, false>[Once<Until>];

/** The arguments of the handler of an `is`, and of its condition. */
export type IsValue<Value, Fallback, P, Until> = FirstArgument<
  Alone<Value, Fallback, P>
>[Once<Until>];
export type IsCaptures<Value, Fallback, P, Until> = SecondArgument<
  Alone<Value, Fallback, P>
>[Once<Until>];

/** What `otherwise` learns from its place. Asking for no more than this keeps the compiler from working out more. */
export interface LastPlace<Value, Result, Untyped> {
  readonly 1: () => Result;
  readonly '~input'?: (value: Value, fallback: never, untyped: Untyped) => void;
}

/** What the handler of `otherwise` gets. An input of type `any` stays so there, as in an `else`. */
export interface Leftover<in out Value, in out Untyped> {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is the user's own `any`
  value: Untyped extends true ? any : Value;
  [key: string]: unknown;
}

export interface LastCase<in out Value, in out Result> {
  value: IsCase<Value, Wildcard, Result> & { readonly '~strict'?: true };
  [key: string]: unknown;
}
