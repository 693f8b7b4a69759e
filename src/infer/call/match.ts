import type { Cases } from './cases.generated.js';
import type { Job } from './slot.js';

/**
 * Lets an overload take only `any`, to treat it as `unknown`. A conditional type on the input would
 * do the same, but would also hide a generic one.
 */
type OnlyAny<Value> = 0 extends 1 & Value ? unknown : never;

/** The result that was named, if one was. */
type Returns = Job['returns'];

type Start<
  Value,
  Exhaustive extends boolean,
  Reusable extends boolean,
  Named extends Returns,
  Untyped extends boolean = false,
> = Cases<
  Value,
  {
    input: Value;
    exhaustive: Exhaustive;
    reusable: Reusable;
    returns: Named;
    fallback: Exhaustive extends true ? never : Value;
    untyped: Untyped;
  }
>;

// These are aliases rather than interfaces so that a user's declarations can spell them out.

type StartMatch<Exhaustive extends boolean, Named extends Returns> = {
  <Value>(this: OnlyAny<Value>, value: Value): Start<unknown, Exhaustive, false, Named, true>;
  <const Value extends unknown[] | {} | null | undefined>(
    value: Value,
  ): Start<Value, Exhaustive, false, Named>;
};

type MatchFor<Named extends Returns> = StartMatch<false, Named> & {
  /**
   * `match`, but a missing, impossible or unreachable case is a compile error.
   *
   * @example
   * match.exhaustive(true as boolean)([true, () => 'on'], [false, () => 'off']); // => 'on'
   */
  readonly exhaustive: StartMatch<true, Named>;
};

export type Match = MatchFor<[]> & {
  /**
   * `match`, with every handler checked against `Result`, which is also the type of the call.
   *
   * @example
   * match.returns<'odd' | 'even'>()(7 % 2)([0, () => 'even'], otherwise(() => 'odd')); // => 'odd'
   */
  readonly returns: <Result>() => MatchFor<[Result]>;
};

type StartMatcher<Exhaustive extends boolean> = {
  <Value = unknown>(this: OnlyAny<Value>): Start<unknown, Exhaustive, true, [], true>;
  <Value = unknown>(): Start<Value, Exhaustive, true, []>;
  <Value, Result>(this: OnlyAny<Value>): Start<unknown, Exhaustive, true, [Result], true>;
  <Value, Result>(): Start<Value, Exhaustive, true, [Result]>;
};

export type Matcher = StartMatcher<false> & {
  /**
   * `matcher`, but a missing, impossible or unreachable case is a compile error.
   *
   * @example
   * matcher.exhaustive<boolean>()([true, () => 'on'], [false, () => 'off'])(false); // => 'off'
   */
  readonly exhaustive: StartMatcher<true>;
};
