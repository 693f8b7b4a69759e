import type { Anything } from '../support/inference-control.js';
import type {
  PutEachCaseInSquareBrackets,
  GiveEachCaseOnePatternAndThenOneHandler,
} from './compile-errors.js';
import type { Returning } from './results.js';
import type { Progress, Setting, Step } from './step.js';

/** What a list of cases is for. */
export interface Job extends Setting {
  /** Whether the input comes later, as for `matcher`. */
  reusable: boolean;
  /** The result that every handler is held to, if one was named. */
  returns: [unknown] | [];
  /** Set where the input is `any`, which only `otherwise` passes on. */
  untyped?: boolean;
}

/**
 * One argument of a match, after the cases `Before` it. The compiler infers:
 * - `P`, the pattern, and `Seen`, which is `P` as it stands when the handler is typed. A pattern that
 *   a user's generic call makes in place is read only after that, and must still count for later cases.
 * - `Length`, by which a case that is not there, or is no pair, is told from one that is not read yet.
 *   For an argument with no length, it is inferred from `Length & null`, which then comes to nothing.
 * - `Strict`, for the whole call, from an `otherwise` in it.
 *
 * An error prints the type of `case`. It has no name, so it shows as the pair that is wanted.
 */
export interface Slot<
  For extends Job,
  Strict,
  Before extends Progress,
  P,
  Seen,
  Length,
  Result,
  Now extends string = Paired<Length>,
> {
  case:
    | PutEachCaseInSquareBrackets<'[pattern, handler]'>
    | GiveEachCaseOnePatternAndThenOneHandler
    | (Length & null)
    | {
        readonly 0: 0 extends Now ? P : Demand<Step<For, Before, P>, Strict>[Now];
        readonly 1: (
          value: FirstArgument<Step<For, Before, Seen>>[Now],
          captures: SecondArgument<Step<For, Before, Seen>>[Now],
        ) => For['returns'] extends [] ? Returning<Result> : For['returns'][0];
        readonly length: Length;
        readonly '~input'?: (
          value: Remaining<Before>[Now],
          fallback: For['fallback'],
          untyped: For['untyped'],
        ) => void;
        readonly '~strict'?: Strict;
      };
}

/** As `Once`. For an argument that is no pair the index signatures serve, which keeps the error short. */
type Paired<Length> = 0 extends Length ? string : 'value';

// Each of these is its index signature until the case has been read.

export interface Demand<in out Case extends Progress, in out Strict> {
  value: Case['outcome'][true extends Strict ? 'strict' : Case['checking']];
  [key: string]: Anything;
}

export interface FirstArgument<in out Case extends Progress> {
  value: Case['outcome']['value'];
  [key: string]: unknown;
}

export interface SecondArgument<in out Case extends Progress> {
  value: Case['outcome']['captures'];
  [key: string]: unknown;
}

interface Remaining<in out Before extends Progress> {
  value: Before['outcome']['left'];
  [key: string]: unknown;
}

/** The `Length` of a case that is not there. It includes 2, or `is` would infer nothing from its place. */
export type Absent = 2 | -1;

/** What a `Length` must be. That of an argument which is no pair comes out as all of these. */
export type Lengths = Absent | 0 | 1 | null | HandlerToCome;

/** Nothing is inferred from the items of such a case, so it is its own `Length`. The editor then gets its hint. */
type HandlerToCome = readonly [unknown];
