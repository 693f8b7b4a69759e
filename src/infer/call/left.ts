import type { QuickCut } from '../cut/cut.js';
import type { AnyHalves } from '../cut/halves.js';
import type { Settled } from '../read/settled.js';
import type { Subtract } from '../subtract/subtract.js';
import type { IsConcrete, IsNever } from '../support/generics.js';
import type { IsUnion } from '../support/type-logic.js';
import type { Prepared } from './deep-patterns.js';

/** What a case leaves, by the short cut if there is one. A case that is not there leaves everything. */
export type Minus<Value, P, Until> =
  IsNever<P, Until> extends true ? Value : LeftIn<QuickCut<Value, P, Until>, Value, P, Until>;

type LeftIn<Cut extends AnyHalves, Value, P, Until> =
  'unsure' extends Cut['facts'] ? SubtractDeep<Value, Settled<P, Until>> : Cut['left'];

type SubtractDeep<Value, P> = Prepared<Value, P> extends false ? never : Subtract<Value, P>;

/** What a case leaves, `Pieces`, unless cases on independent keys would multiply those without end. */
export type Bounded<Input, Left, P, Until, Pieces> =
  IsMany<Left, Until> extends true ?
    KeepingWhole<Input, Left, P, Splitting<Left, P, Until>, Until, Pieces>
  : Pieces;

/** The members that a case would break into several pieces. */
type Splitting<Left, P, Until> =
  Left extends unknown ?
    true extends Splits<Minus<Left, P, Until>, Until> ?
      Left
    : never
  : never;

type Splits<Pieces, Until> = IsConcrete<Pieces, Until> extends true ? IsUnion<Pieces> : false;

/** Members of the input are always split. More than eight pieces of them are left whole, which is sound. */
type KeepingWhole<Input, Left, P, Split, Until, Pieces> =
  IsMany<Split, Until> | IsNever<Extract<Input, Split>, Until> extends true ?
    Split | Minus<Exclude<Left, Split>, P, Until>
  : Pieces;

/** Whether a union has more than eight members. Overloads are inferred from the last, and the first is repeated. */
type IsMany<Union, Until> =
  IsConcrete<Union, Until> extends true ?
    NinthOf<Union> extends 'none' ?
      false
    : true
  : false;

type NinthOf<Union> =
  (() => 'none') & Overloads<Union> extends NinthLast<infer Ninth> ? Ninth : 'none';

/** `Overloads<1 | 2>` is `(() => 1) & (() => 2)`. */
type Overloads<Union> =
  (Union extends unknown ? (each: () => Union) => void : never) extends (all: infer All) => void ?
    All
  : never;

// prettier-ignore
interface NinthLast<Ninth> {
  (): Ninth; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown;
}

/** What a list of patterns leaves, with no bound. A proof of completeness may need all the pieces. */
export type SubtractEvery<Value, Patterns> =
  Patterns extends readonly [infer First, ...infer Others] ?
    SubtractEvery<Minus<Value, First, Patterns>, Others>
  : Value;
