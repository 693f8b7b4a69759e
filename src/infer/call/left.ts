import type { Last } from 'ts-toolbelt/out/Union/Last.js';
import type { Partition } from '../narrow/by-tag.js';
import type { Subtract } from '../subtract/subtract.js';
import type { IsConcrete, IsNever } from '../support/generics.js';
import type { IsUnion, List } from '../support/type-logic.js';
import type { Prepared } from './deep-patterns.js';

/**
 * What a case leaves for those after it, or all of `Left` where the case is not there. Unlike
 * `Subtract`, it does not let cases on independent keys multiply the pieces without end.
 */
export type Minus<Input, Left, P> =
  NoInfer<P> extends never ? Left
  : Partition<Left, P> extends { left: infer Others } ? Others
  : Prepared<Left, P> extends false ? never
  : IsConcrete<Left, P> extends true ? Bounded<Input, Left, P, Splitting<Left, P>>
  : Subtract<Left, P>;

/** Four steps in one type, which keeps the overloads for long lists shallow and cheap. */
export type MinusFour<Input, Left, A, B, C, D> =
  NoInfer<A> extends unknown ?
    Minus<Input, Minus<Input, Minus<Input, Minus<Input, Left, A>, B>, C>, D>
  : never;

/** The members that a case would break into several pieces. */
type Splitting<Left, P> =
  Left extends unknown ?
    true extends Splits<Subtract<Left, P>, P> ?
      Left
    : never
  : never;

type Splits<Pieces, P> = IsConcrete<Pieces, P> extends true ? IsUnion<Pieces> : false;

/** Members of the input are always split. More than eight pieces of them are left whole, which is sound. */
type Bounded<Input, Left, P, Split> =
  [Split] extends [never] ? Subtract<Left, P>
  : Exceeds<Split, 8> | IsNever<Extract<Input, Split>, P> extends true ?
    Split | Subtract<Exclude<Left, Split>, P>
  : Subtract<Left, P>;

/** Whether a union has more than `Limit` members. */
type Exceeds<Union, Limit, Counted extends List = []> =
  [Union] extends [never] ? false
  : Counted['length'] extends Limit ? true
  : Exceeds<Exclude<Union, Last<Union>>, Limit, [...Counted, unknown]>;

/** What a list of patterns leaves, with no bound. A proof of completeness may need all the pieces. */
export type SubtractEvery<Value, Patterns> =
  Patterns extends readonly [infer First, ...infer Others] ?
    SubtractEvery<
      [First] extends [never] ? Value
      : Partition<Value, First> extends { left: infer Left } ? Left
      : Subtract<Value, First>,
      Others
    >
  : Value;
