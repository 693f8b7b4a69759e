import type { Partition } from '../narrow/by-tag.js';
import type { Narrow } from '../narrow/narrow.js';
import type { Hint } from '../pattern/hint.js';
import type { Subtract } from '../subtract/subtract.js';
import type { Anything, Infers, Once } from '../support/inference-control.js';
import type { List, Or } from '../support/type-logic.js';
import type { Captures } from './captures.js';
import type { Case } from './case.js';
import type { Complete, Strays, Unreachable, UnsafePredicates } from './compile-errors.js';

/** What a list of cases is for: the whole input, whether it must be covered, and when it comes. */
export interface Job {
  input: unknown;
  exhaustive: boolean;
  reusable: boolean;
}

/** One argument of a match: `[pattern, handler]` or `is(…)`, given what the cases before it left. */
export interface Slot<in out For extends Job, in out Left, in out P, in out Result, in out Seen> {
  readonly 0: Infers<P, { value: VettedCase<For, Left, P>; [key: string]: Anything }[Once<P>]>;
  readonly 1: (value: Narrow<Left, P>, captures: Captures<Left, P>) => Result;
  readonly length: Seen;
  readonly '~input'?: (value: Left) => void;
}

/** What is left after a case, or all of `Value` where the case is not there. */
export type Minus<Value, P> =
  [P] extends [never] ? Value
  : (Partition<Value, P> extends { left: infer Left } ? Left : Subtract<Value, P>) extends (
    infer Left
  ) ?
    Left
  : never;

/** The same for a list of any length. Cases that are spread from an array may not be there. */
export type LeftAfter<Value, Cases> =
  Cases extends readonly [{ 0: infer P }, ...infer Others] ? LeftAfter<Minus<Value, P>, Others>
  : Cases extends readonly [...infer Others, { 0: infer P }] ? LeftAfter<Minus<Value, P>, Others>
  : Value;

/**
 * The type that a pattern is checked against: itself, or a complaint that it is not assignable to. Until
 * it has been read it is a `Hint`, which types its predicates and gives the editor its completions.
 * An array has the hint beside it, because the editor reads one even while completing inside it. In
 * generic code, where a complaint cannot be worked out, anything passes.
 */
type Vetted<Value, P, Complaint> =
  [Complaint] extends [never] ?
    [P] extends [List] ?
      P | Hint<Value>
    : P
  : { value: Complaint; [key: string]: Anything }[Once<Complaint>];

type VettedCase<For extends Job, Left, P> =
  [P] extends [never] ? Hint<Left>
  : Partition<Left, P> extends object ? P
  : Vetted<
      Left,
      P,
      For['exhaustive'] extends true ?
        Or<Unreachable<Left, P>, Strays<For['input'], P> | UnsafePredicates<Left, P>>
      : UnsafePredicates<Left, P>
    >;

/** A pattern whose predicates can all take what a `Value` would give them. */
export type SafeFor<Value, P> = Infers<
  P,
  {
    value: [P] extends [never] ? Hint<Value> : Vetted<Value, P, UnsafePredicates<Value, P>>;
    [key: string]: Anything;
  }[Once<P>]
>;

/**
 * The compiler checks a call once before it reads any arrow function with an untyped parameter. A
 * case that is there (`Seen`) but whose pattern is still unread must not count as missing then.
 */
export type Unread<P, Seen> = [P] extends [never] ? Seen : never;

/** The result of a handler that has not been read: `never` if the case is not there at all. */
export type Unseen<Seen> = Seen extends unknown ? unknown : never;

/** The `this` of a call. The last of `Steps` is what all its cases leave. */
export type Finished<For extends Job, Steps, Waiting> =
  [For['exhaustive'], Waiting, Steps] extends [true, never, [...List, infer Left]] ? Complete<Left>
  : unknown;

/** The result itself for `match`, and a function that gives it for `matcher`. */
export type Outcome<For extends Job, Result> =
  For['reusable'] extends true ? (value: For['input']) => Result : Result;

/**
 * The arguments of the overload for long and spread lists. For a list of a `Short` length it has the
 * wrong number of them, and so stays out of the compiler's errors.
 */
export type LongList<Value, Cases, Length, Short> =
  Length extends Short ?
    Length extends 0 ?
      [never]
    : []
  : ([Cases] extends [never] ? readonly Case<Value>[] : Cases) & { readonly length: Length };

/** The results of a union of cases. */
export type ResultOf<Each> = Each extends { 1: (...args: never) => infer Result } ? Result : never;
