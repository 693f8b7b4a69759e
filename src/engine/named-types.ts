const PATTERNS: Record<string, unknown> = {
  string: String,
  number: Number,
  boolean: Boolean,
  bigint: BigInt,
  symbol: Symbol,
  function: Function,
  undefined,
  null: null,
  array: Array,
};

/**
 * The pattern for a type name that means the same in every notation; `object` does not. It comes in
 * a box, because `undefined` is a pattern too.
 */
export const patternNamed = (name: string): [pattern: unknown] | undefined =>
  Object.hasOwn(PATTERNS, name) ? [PATTERNS[name]] : undefined;
