import type { Partition } from '../narrow/by-tag.js';
import type { Hint } from '../pattern/hint.js';
import type { Anything, Infers, Once, Sealed } from '../support/inference-control.js';
import type { Complaints, InBrackets, UnsafePredicates } from './compile-errors.js';
import type { Prepared } from './deep-patterns.js';
import type { Backed, HandlerCaptures, HandlerValue } from './handler.js';
import type { Joined, Returning } from './results.js';

/** What a list of cases is for. */
export interface Job extends Backed {
  input: unknown;
  exhaustive: boolean;
  /** Whether the input comes later, as for `matcher`. */
  reusable: boolean;
  /** The result that every handler is held to, if one was named. */
  returns: [unknown] | [];
}

/**
 * One argument of a match, given what the cases before it left. The compiler infers:
 * - `P`, the pattern, and `Seen`, which is `P` as it stands when the handler is typed. A pattern that
 *   a user's generic call makes in place is read only after that, and must still count for later cases.
 * - `Length`, by which a case that is not there, or is no pair, is told from one that is not read yet.
 *   For an argument with no length, it is inferred from `Length & null`, which then comes to nothing.
 * - `Strict`, for the whole call, from an `otherwise` in it.
 *
 * An error prints the type of `case`. It has no name, so it shows as the pair that is wanted.
 */
export interface Slot<For extends Job, Strict, Left, P, Seen, Length, Result> {
  case:
    | InBrackets<'[pattern, handler]'>
    | (Length & null)
    | {
        readonly 0: Partition<Left, P> extends object ? P
        : { value: VettedCase<For, Strict, Left, P, Length>; [key: string]: Anything }[Once<P>];
        readonly 1: TooLong<Length> &
          ((
            value: HandlerValue<For, Left, Seen>,
            captures: HandlerCaptures<For, Left, Seen>,
          ) => For['returns'] extends [] ? Returning<Result> : For['returns'][0]);
        readonly length: Length;
        readonly '~input'?: (value: Sealed<Left, Strict>, fallback: For['fallback']) => void;
        readonly '~strict'?: Strict;
      };
}

/** The `Length` of a case that is not there. It includes 2, or `is` would infer nothing from its place. */
export type Absent = 2 | -1;

/** The result of a handler that has not been read: `never` if the case is not there at all. */
export type Unseen<Length> = -1 extends Length ? never : unknown;

/** What the second item of a list that is longer than a pair is told. */
type TooLong<Length> =
  NoInfer<Length> extends Absent ? unknown
  : Length extends 3 | 4 | 5 | 6 | 7 | 8 ?
    'write [anyOf(a, b), handler] for several patterns, or is(pattern, condition, handler)'
  : unknown;

/**
 * The type that a pattern is checked against: itself, or a complaint that it is not assignable to.
 * Until it has been read it is a `Hint`, which types its predicates and gives the editor its
 * completions. The hint stays beside it, because the editor reads an array or a helper even while
 * completing inside it. In generic code, where a complaint cannot be worked out, anything passes.
 */
type Vetted<Value, P, Complaint> =
  [Complaint] extends [never] ? P | Hint<Value>
  : { value: Complaint; [key: string]: Anything }[Once<Complaint>];

type VettedCase<For extends Job, Strict, Left, P, Length> =
  [P] extends [never] ?
    [Length] extends [1 | Absent] ?
      Hint<Left>
    : unknown
  : Prepared<Left, P> extends false ? never
  : Vetted<
      Left,
      P,
      Strict extends true ? Complaints<For['input'], Left, P> : UnsafePredicates<Left, P>
    >;

/** A pattern whose predicates can all take what a `Value` would give them. */
export type SafeFor<Value, P> = Infers<
  P,
  {
    value: [P] extends [never] ? Hint<Value>
    : Prepared<Value, P> extends false ? never
    : Vetted<Value, P, UnsafePredicates<Value, P>>;
    [key: string]: Anything;
  }[Once<P>]
>;

/** The result itself for `match`, and a function that gives it for `matcher`. */
export type Outcome<For extends Job, Results, Until> =
  For['reusable'] extends true ? (value: For['input']) => ResultFor<For, Results, Until>
  : ResultFor<For, Results, Until>;

type ResultFor<For extends Job, Results, Until> =
  For['returns'] extends [infer Named] ? Named : Joined<Results, Until>;
