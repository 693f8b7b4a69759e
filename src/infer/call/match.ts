import type { Cases } from './cases.generated.js';

/**
 * Lets an overload take only `any`, to treat it as `unknown`. A conditional type on the input would
 * do the same, but would also hide a generic one.
 */
type OnlyAny<Value> = 0 extends 1 & Value ? unknown : never;

type Start<Value, Exhaustive extends boolean, Reusable extends boolean> = Cases<
  Value,
  { input: Value; exhaustive: Exhaustive; reusable: Reusable }
>;

interface StartMatch<in out Exhaustive extends boolean> {
  <Value>(this: OnlyAny<Value>, value: Value): Start<unknown, Exhaustive, false>;
  <const Value extends unknown[] | {} | null | undefined>(
    value: Value,
  ): Start<Value, Exhaustive, false>;
}

export interface Match extends StartMatch<false> {
  /**
   * `match`, but a missing, impossible or unreachable case is a compile error.
   *
   * @example
   * match.exhaustive(true as boolean)([true, () => 'on'], [false, () => 'off']); // => 'on'
   */
  readonly exhaustive: StartMatch<true>;
}

interface StartMatcher<in out Exhaustive extends boolean> {
  <Value = unknown>(this: OnlyAny<Value>): Start<unknown, Exhaustive, true>;
  <Value = unknown>(): Start<Value, Exhaustive, true>;
}

export interface Matcher extends StartMatcher<false> {
  /**
   * `matcher`, but a missing, impossible or unreachable case is a compile error.
   *
   * @example
   * matcher.exhaustive<boolean>()([true, () => 'on'], [false, () => 'off'])(false); // => 'off'
   */
  readonly exhaustive: StartMatcher<true>;
}
