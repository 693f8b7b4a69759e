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

/** Vanishes once `P` is known. Before that, `is` learns from it what to narrow if nothing is left. */
export type WithFallback<Fallback, P> =
  [P] extends [unknown] ? unknown
  : { readonly '~input'?: (value: never, fallback: Fallback) => void };
