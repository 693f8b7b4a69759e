import type { Fills, IsConcrete, IsNever, Same } from '../support/generics.js';
import type { Once, Sealed } from '../support/inference-control.js';
import type { List, Primitive } from '../support/type-logic.js';
import type { Job } from './slot.js';

/**
 * The result itself for `match`, and a function that gives it for `matcher`. The place where it goes
 * is inferred into all of `Results`, and so reaches the handlers. `Given` has only those of the cases
 * that are there, which their handlers have overridden.
 */
export type Returned<For extends Job, Results, Given extends { results: unknown }, Until> =
  For['reusable'] extends true ? (value: For['input']) => ResultFor<For, Results, Given, Until>
  : ResultFor<For, Results, Given, Until>;

type ResultFor<For extends Job, Results, Given extends { results: unknown }, Until> =
  For['returns'] extends [] ?
    0 extends Once<Until> ?
      Results
    : Joining<Given, For['exhaustive']>[Once<Until>]
  : For['returns'][0];

interface Joining<in out Given extends { results: unknown }, in out Until> {
  value: JoinedNow<Given['results'], Until>;
  [key: string]: unknown;
}

/** The result of a case that may not be there. */
export type IfThere<Length, Result> = -1 extends Length ? never : Result;

/**
 * What a handler may return for a `Result`. The second member adds no value. Where a promise is
 * wanted, it tells the compiler what an async handler should give, so that its literals are kept.
 */
export type Returning<Result> =
  Result | (Context<Result> & { [key: string]: Result })[Once<Result>];

interface Context<in out Result> {
  value: NoInfer<Result> extends never ? Unknowable<Result>
  : Result extends { then: unknown } ? Awaited<Result> & Result
  : never;
}

interface Unknowable<out Result> {
  readonly '~result': Result;
}

/**
 * The handlers' results as one type, without those that only get in the way of a wider one.
 * `Joined<never[] | string[], 0>` is `string[]`.
 */
export type Joined<Results, Until> =
  NoInfer<Until> extends unknown ?
    { value: JoinedNow<Results, Until>; [key: string]: unknown }[Once<Until>]
  : Results;

type JoinedNow<Results, Until> =
  IsConcrete<Results, Until> extends true ?
    [Results] extends [Primitive] ?
      Results
    : Rejoined<Results, WidestOf<Results, Until>, Until>
  : Results;

/** Inferring one name twice drops every member that is a subtype of another. */
type WidestOf<Results, Until> =
  Sealed<{ all: Results; none: never }, Until> extends { all: infer Widest; none: infer Widest } ?
    Widest
  : never;

type Rejoined<Results, Widest, Until> =
  Same<Results, Widest, Until> extends true ? Results : Widest | Unabsorbed<Results, Widest, []>;

/** The members that no wider type can stand for, as they have keys that it lacks, up to three deep. */
type Unabsorbed<Each, Wider, Depth extends List> =
  Depth['length'] extends 3 ? never
  : Each extends Primitive | Function ? never
  : true extends Absorbs<Wider, Each, [...Depth, unknown]> ? never
  : Each;

type Absorbs<Wider, Type, Depth extends List> =
  Wider extends unknown ?
    Fills<Type, Wider, Depth> extends true ?
      IsNever<Lost<Type, Wider, Depth>, Depth>
    : false
  : never;

type Lost<Type, Wider, Depth extends List> =
  [Type, Wider] extends [readonly (infer Item)[], readonly (infer Other)[]] ?
    Unabsorbed<Item, Other, Depth> | Exclude<keyof Type & `${number}`, keyof Wider>
  : [Type, Wider] extends [Promise<infer Item>, Promise<infer Other>] ?
    Unabsorbed<Item, Other, Depth>
  : LostAt<Type, Wider, keyof Type, Depth>;

type LostAt<Type, Wider, Key extends keyof Type, Depth extends List> =
  Key extends keyof Wider ?
    Same<Type[Key], Wider[Key], Key> extends true ?
      never
    : Unabsorbed<Type[Key], Wider[Key], Depth>
  : Key;
