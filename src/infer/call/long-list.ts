import type { IsWild } from '../read/form.js';
import type { List } from '../support/type-logic.js';
import type { Case } from './case.js';
import type { StrayHandler, TooManyCases } from './compile-errors.js';
import type { Complete } from './completeness.js';
import type { SubtractEvery } from './left.js';
import type { Job } from './slot.js';

/** What a list leaves. Cases that are spread from an array may not be there. */
export type LeftAfter<Value, Cases> =
  Cases extends readonly [{ 0: infer P }, ...infer Others] ?
    LeftAfter<SubtractEvery<Value, [P]>, Others>
  : Cases extends readonly [...infer Others, { 0: infer P }] ?
    LeftAfter<SubtractEvery<Value, [P]>, Others>
  : Value;

/** The `this` of a long or spread list. */
export type ListFinished<For extends Job, Cases, Patterns, Handlers extends List> =
  PastLimit<Patterns, Handlers> extends true ?
    TooManyCases<'only 64 cases are typed in full: split the match, or use matchTag'>
  : For['exhaustive'] extends true ?
    [Cases] extends [never] ?
      unknown
    : Complete<LeftAfter<For['input'], Cases>, Cases>
  : unknown;

/** Whether a list that is written out has a pair whose handler would go without its narrowed value. */
type PastLimit<Patterns, Handlers extends List> =
  number extends Handlers['length'] ? false
  : true extends (
    { [At in keyof Handlers]: Unnarrowed<Patterns[At & keyof Patterns], Handlers[At]> }[number]
  ) ?
    true
  : false;

/** A handler with an untyped parameter is `unknown` until it has been read. */
type Unnarrowed<P, Handler> =
  unknown extends Handler ?
    [IsWild<P>] extends [true] ?
      false
    : true
  : false;

/** What each case of such a list must be. */
export type Listable<For extends Job> = Case<
  For['input'],
  For['returns'] extends [infer Named] ? Named : unknown
>;

/**
 * The arguments of the overload for long and spread lists. For a list of a `Short` length it has the
 * wrong number of them, and so stays out of the compiler's errors.
 */
export type LongList<For extends Job, Cases, Length, Short, Patterns, Handlers extends List> =
  Length extends Short ?
    Length extends 0 ?
      [never]
    : []
  : PastLimit<Patterns, Handlers> extends true ? [unknown, StrayHandler][]
  : [Cases] extends [unknown] ?
    ([Cases] extends [never] ? readonly Listable<For>[] : Cases) & { readonly length: Length }
  : Column<Patterns, 0> & Column<Handlers, 1> & List;

/** Infers `Items` from one place in each case, even where the cases cannot be read whole. */
type Column<Items, Place extends number> = { [At in keyof Items]: Record<Place, Items[At]> };

/** The results of a union of cases. */
export type ResultOf<Each> = Each extends { 1: (...args: never) => infer Result } ? Result : never;
