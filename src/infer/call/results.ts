import type { Written } from '../read/fields.js';
import type { Fills, IsConcrete, IsNever, Same } from '../support/generics.js';
import type { Once, Sealed } from '../support/inference-control.js';
import type { IsUnion, List, Primitive } from '../support/type-logic.js';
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
  0 extends Once<Until> ? Results : Joining<For, Given>[Once<Until>];

interface Joining<in out For extends Job, in out Given extends { results: unknown }> {
  value: For['returns'] extends [] ? JoinedNow<Given['results'], For['exhaustive']>
  : For['returns'][0];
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
  value: NoInfer<Result> extends never ? NotYetKnown<Result> : Promised<Result>;
}

type Promised<Result> =
  Result extends { then: unknown } ?
    (Result extends Promise<infer Value> ? Value : Awaited<Result>) & Result
  : never;

/**
 * A result of which nothing is known yet is a `never` that the compiler infers nothing from. A union of
 * such alone would be a real `never`, which a generic call in the handler would take for its own result.
 */
interface NotYetKnown<out Result> {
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
    NoInfer<Results> extends Primitive ? Results
    : NoInfer<Results> extends Primitive | Function ? WidestOf<Results, Until>
    : IsNever<IsUnion<Exclude<Results, Primitive>> & true, Until> extends true ? Results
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
  : keyof Type extends keyof Wider ?
    IsInstance<Type> extends true ?
      never
    : LostAt<Type, Wider, keyof Type & keyof Wider, Depth>
  : keyof Type;

/** An instance with methods is joined as the compiler would. Looking inside a large generic class costs dearly. */
type IsInstance<Type> =
  Type extends Written ? false
  : Type extends OnlyData<keyof Type> ? false
  : true;

type OnlyData<Keys extends PropertyKey> = {
  readonly [Key in Keys]?: Primitive | (object & { readonly apply?: never });
};

type LostAt<Type, Wider, Key extends keyof Type & keyof Wider, Depth extends List> =
  Key extends unknown ?
    Type[Key] extends Primitive | Function ? never
    : Fills<[Wider[Key], keyof Type[Key]], [Type[Key], keyof Wider[Key]], Depth> extends true ?
      never
    : Unabsorbed<Type[Key], Wider[Key], Depth>
  : never;
