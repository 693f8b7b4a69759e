import type { MeetLiteral } from '../narrow/overlap.js';
import type { AllListed } from '../read/markers.js';
import type { SubtractLiteral } from '../subtract/subtract.js';
import type { IsUnit, List, Primitive } from '../support/type-logic.js';
import type { Halves, Weighed } from './halves.js';

export type Printable = string | number | bigint | boolean | null | undefined;

/** Whether a primitive pattern is known to be one value. A variable of a wide or union type is not. */
export type IsLiteral<P, Whole = P> =
  P extends unknown ?
    NoInfer<Whole> extends P ?
      IsUnit<P>
    : false
  : never;

/** Includes `false` unless a list is so many literals. */
export type AreLiterals<Patterns extends List> =
  number extends Patterns['length'] ?
    Patterns extends AllListed ?
      true
    : false
  : { [At in keyof Patterns]: IsLiteral<Patterns[At]> }[number];

/** Whether alternatives are all literals, which can then be taken together as one union. */
export type OnlyLiterals<Patterns> =
  Patterns extends readonly Primitive[] ?
    AreLiterals<Patterns> extends true ?
      true
    : false
  : false;

/**
 * Cuts by literals that are all covered. `CutLiterals<1 | 2, 1, never>` is `Halves<1, 2, …>`.
 * The cost does not grow with a union of hundreds, as that of `Exclude` does.
 */
export type CutLiterals<Value, Literals, Facts> =
  // Inference pairs off the members that two unions share. If that is all of them, it gives all back.
  NoInfer<Value> extends Literals | (infer Others extends Printable) ?
    (Others & Literals) | (`${Others}` & `${Literals & Printable}`) extends never ?
      CutListed<Value & Literals, Others, Facts>
    : CutEach<Value, Literals, Facts>
  : CutEach<Value, Literals, Facts>;

type CutListed<Matched, Others, Facts> =
  NoInfer<Matched> extends never ? Weighed<never, Others, Facts, never>
  : Halves<Matched, Others, 'hit' | 'miss' | 'narrowed' | 'reduced' | Facts>;

/** `never` if no value is of both types. An enum's member and its value meet only when spelt out. */
export type Overlap<Left, Right> =
  (Left & Right) | (`${Left & Printable}` & `${Right & Printable}`);

type CutEach<Value, Literals, Facts> = Compared<
  Value,
  MeetLiteral<Value, Literals>,
  LeftOfEach<Value, Literals>,
  Facts
>;

export type LeftOfEach<Value, Literals> =
  Extract<Literals, number> extends never ? Exclude<Value, Literals>
  : Value extends unknown ?
    Taking<Value, Literals> extends never ?
      Value
    : never
  : never;

type Taking<Member, Literal> =
  Literal extends unknown ?
    SubtractLiteral<Member, Literal> extends never ?
      Literal
    : never
  : never;

/** Cuts by a variable, which narrows and covers nothing. */
export type CutVariable<Value, P> = Compared<Value, MeetLiteral<Value, P>, Value, never>;

type Compared<Value, Matched, Left, Facts> = Weighed<
  Matched,
  Left,
  Facts,
  Changes<Value, Matched, Left>
>;

interface Changes<in out Value, in out Matched, in out Left> {
  facts: Lacks<Matched, Value, 'narrowed'> | Lacks<Left, Value, 'reduced'>;
}

/** `number` passes for an enum's member, and so is asked about apart. */
type Lacks<Half, Value, Fact> =
  NoInfer<Value> extends Half ?
    `${Value & number}` extends `${Half & number}` ?
      never
    : Fact
  : Fact;
