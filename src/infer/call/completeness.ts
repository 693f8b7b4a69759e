import type { IsBareError } from '../read/classes.js';
import type { HasVariable } from '../read/settled.js';
import type { IsConcrete, IsNever, Same } from '../support/generics.js';
import type { Once, Vouched } from '../support/inference-control.js';
import type { List, NonObject } from '../support/type-logic.js';
import type { Cure, MissingCases } from './compile-errors.js';
import type { Gist } from './gist.js';
import type { SubtractEvery } from './left.js';
import type { Absent, Job } from './slot.js';
import type { Progress, Start, Step } from './step.js';

/** The type of `this` in a call that must handle everything: a call has none to offer a complaint. */
export type Complete<Left, Until, Asked = never> =
  IsNever<Left, Until> extends true ? unknown : MissingCases<Gist<Left, unknown, Asked>>;

/** A call with all its cases. */
interface Call {
  end: Progress;
  patterns: List;
  lengths: List;
  proof: unknown;
}

/** The `this` of a match. */
export type Finished<For extends Job, Whole extends Call, Until> =
  For['exhaustive'] extends true ? Judged<For, Whole>[Once<Until>] : unknown;

interface Judged<in out For extends Job, in out Whole extends Call> {
  value: IsNever<Whole['end']['outcome']['left'], For['exhaustive']> extends true ? unknown
  : Verdict<For, For['input'], Whole['patterns'], Whole['lengths'], Whole['proof']>;
  [key: string]: unknown;
}

type Verdict<For extends Job, Input, Patterns, Lengths, Proof> =
  true extends Waiting<Patterns, Lengths> ? unknown
  : IsConcrete<Input, Lengths> extends true ?
    Unfinished<For, SubtractEvery<Input, Patterns>, Patterns>
  : Same<Proof, Proved, Lengths> extends true ? Complete<SubtractEvery<Input, Patterns>, Patterns>
  : unknown;

/**
 * No conditional type sees the constraint of a user's `T`, but the compiler does look at it to check
 * a type argument. So the call has a type parameter that extends `Proved`, with this as its default.
 * For a generic input that is a conditional type, which stays if the cases cover the constraint, and
 * is replaced by `Proved` if they do not.
 */
export type ProofFor<Input, Whole extends Listing, Until> =
  NoInfer<Input> extends unknown ? Proved : Proving<Input, Whole>[Once<Until>];

interface Listing {
  patterns: List;
}

interface Proving<in out Input, in out Whole extends Listing> {
  value: Vouched<Covers<Input, Provable<Whole['patterns'], Whole>>, Proved, Whole>;
  [key: string]: Proved;
}

/** The compiler would put each member of the constraint for `T` in a pattern too, which would then seem to cover it. */
type Provable<Patterns, Until> = {
  [At in keyof Patterns]: true extends HasVariable<Patterns[At], Until> ? never : Patterns[At];
};

export type Proved = { covered: true };

type Covers<Input, Patterns> =
  Input extends unknown ?
    { value: CoversMember<Input, Patterns>; [key: string]: unknown }[Once<Input>]
  : never;

type CoversMember<Member, Patterns> =
  IsNever<SubtractEvery<Member, Patterns>, Patterns> extends true ? Proved : false;

/**
 * The compiler checks a call once before it has read every argument. A case that is there must not
 * count as missing then. Nor does one that is no pair, so that the error is on that.
 */
type Waiting<Patterns, Lengths> = {
  [At in keyof Lengths]: Lengths[At] extends 2 ?
    IsNever<Patterns[At & keyof Patterns], At> extends true ?
      true
    : false
  : Lengths[At] extends Absent ? false
  : true;
}[keyof Lengths & number];

/** A misspelt case leaves one missing too, and the error belongs on the misspelling. */
type Unfinished<For extends Job, Left, Patterns> =
  IsNever<Left, For> extends true ? unknown
  : HasWrongCase<For, Start<For['input']>, Patterns> extends true ? unknown
  : MissingCases<Gist<Left, For['input'], Patterns[keyof Patterns & number]>> &
      LookalikeAdvice<Left, Patterns>;

type HasWrongCase<For extends Job, Before extends Progress, Patterns> =
  Patterns extends [infer P, ...infer Others] ?
    IsWrong<Step<For, Before, P>['outcome']['slip'], For> extends true ?
      true
    : HasWrongCase<For, Step<For, Before, P>, Others>
  : false;

/** It must be sure that the case is refused, or nothing would be. */
type IsWrong<Slip, Until> =
  IsConcrete<Slip, Until> extends true ?
    [Slip] extends [never] ?
      false
    : true
  : false;

/** Names the cure where an error class has a case and is missing all the same. */
type LookalikeAdvice<Left, Patterns> =
  IsConcrete<Left, Patterns> extends true ?
    true extends (
      HoldsBareError<Left> & HoldsBareErrorClass<Patterns[keyof Patterns & `${number}`]>
    ) ?
      Cure<"give each Error subclass a readonly name = 'Timeout', or a private member">
    : unknown
  : unknown;

type HoldsBareError<Type> =
  Type extends NonObject ? false
  : IsBareError<Type> | { [Key in keyof Type]: IsBareError<Type[Key]> }[keyof Type];

type HoldsBareErrorClass<P> =
  P extends Function ? IsBareErrorClass<P> : IsBareErrorClass<P[keyof P]>;

type IsBareErrorClass<P> =
  P extends { prototype: infer Instance } ?
    unknown extends Instance ?
      false
    : IsBareError<Instance>
  : false;
