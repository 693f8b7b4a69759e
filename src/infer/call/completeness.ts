import type { Partition } from '../narrow/by-tag.js';
import type { IsBareError } from '../read/classes.js';
import type { Fills, IsConcrete, IsNever, Same } from '../support/generics.js';
import type { Once, Vouched } from '../support/inference-control.js';
import type { List, NonObject } from '../support/type-logic.js';
import type { Cure, MissingCases, Slips } from './compile-errors.js';
import type { Minus, SubtractEvery } from './left.js';
import type { Absent, Job } from './slot.js';

/** The type of `this` in a call that must handle everything: a call has none to offer a complaint. */
export type Complete<Left, Until> =
  IsNever<Left, Until> extends true ? unknown : MissingCases<Left>;

/** The `this` of a match. The last of `Steps` is what all its cases leave. */
export type Finished<For extends Job, Steps, Patterns, Lengths, Proof, Until> =
  For['exhaustive'] extends true ?
    {
      value: Verdict<For['input'], Steps, Patterns, Lengths, Proof>;
      [key: string]: unknown;
    }[Once<Until>]
  : unknown;

type Verdict<Input, Steps, Patterns, Lengths, Proof> =
  Fills<Steps, [...List, never], Lengths> extends true ? unknown
  : true extends Waiting<Patterns, Lengths> ? unknown
  : IsConcrete<Input, Lengths> extends true ?
    Unfinished<Input, SubtractEvery<Input, Patterns>, Patterns>
  : Same<Proof, Proved, Lengths> extends true ? Complete<SubtractEvery<Input, Patterns>, Patterns>
  : unknown;

/**
 * No conditional type sees the constraint of a user's `T`, but the compiler does look at it to check
 * a type argument. So the call has a type parameter that extends `Proved`, with this as its default.
 * For a generic input that is a
 * conditional type, which stays if the cases cover the constraint, and is replaced by `Proved` if they do not.
 */
export type ProofFor<Input, Patterns, Until> =
  NoInfer<Input> extends unknown ? Proved : Vouched<Covers<Input, Patterns>, Proved, Until>;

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
  [At in keyof Lengths]: Lengths[At] extends 2 ? IsNever<Patterns[At & keyof Patterns], At>
  : Lengths[At] extends Absent ? false
  : true;
}[keyof Lengths & number];

/** A misspelt case leaves one missing too, and the error belongs on the misspelling. */
type Unfinished<Input, Left, Patterns> =
  HasWrongCase<Input, Input, Patterns> extends true ? unknown
  : Complete<Left, Patterns> & LookalikeAdvice<Left, Patterns>;

type HasWrongCase<Input, Left, Patterns> =
  Patterns extends [infer P, ...infer Others] ?
    [P] extends [never] ? false
    : IsWrong<Input, Left, P> extends true ? true
    : HasWrongCase<Input, Minus<Input, Left, P>, Others>
  : false;

/** It must be sure that the case is refused, or nothing would be. */
type IsWrong<Input, Left, P> =
  Partition<Left, P> extends object ? false
  : IsConcrete<Slips<Input, Left, P>, P> extends true ?
    [Slips<Input, Left, P>] extends [never] ?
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
