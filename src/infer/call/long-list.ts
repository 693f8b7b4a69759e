import type { IsWild } from '../read/form.js';
import type { List } from '../support/type-logic.js';
import type { Case } from './case.js';
import type { StrayHandler, TooManyCases } from './compile-errors.js';
import type { Complete } from './completeness.js';
import type { Minus } from './left.js';
import type { Job } from './slot.js';

/** What a list leaves. Cases that are spread from an array may not be there. */
export type LeftAfter<Value, Cases> =
  Cases extends readonly [{ 0: infer P }, ...infer Others] ?
    LeftAfter<Minus<Value, P, Cases>, Others>
  : Cases extends readonly [...infer Others, { 0: infer P }] ?
    LeftAfter<Minus<Value, P, Cases>, Others>
  : Value;

/** The `this` of a long or spread list. */
export type ListFinished<For extends Job, Cases, Length, Leading, LastPattern> =
  PastLimit<Cases, Length, Leading, LastPattern> extends true ?
    TooManyCases<'only 64 cases are typed in full: split the match, or use matchTag'>
  : For['exhaustive'] extends true ?
    [Cases] extends [never] ?
      unknown
    : Complete<LeftAfter<For['input'], Cases>, Cases, (Cases & { 0: unknown }[])[number][0]>
  : unknown;

/**
 * Whether a list that is written out has a pair whose handler would go without its narrowed value.
 * At first, cases among which a handler has an untyped parameter are not read, and so are `never`.
 * A last `_` narrows nothing anyway.
 */
type PastLimit<Cases, Length, Leading, LastPattern> =
  number extends Length ? false
  : [Leading] extends [never] ? true
  : [Cases, IsWild<LastPattern>] extends [never, false] ? true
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
export type LongList<For extends Job, Cases, Length, Short, Leading extends List, LastPattern> =
  Length extends Short ?
    Length extends 0 ?
      [never]
    : []
  : [Cases] extends [unknown] ?
    (PastLimit<Cases, Length, Leading, LastPattern> extends true ? [unknown, StrayHandler][]
    : [Cases] extends [never] ? readonly Listable<For>[]
    : Cases) & { readonly length: Length }
  : // This branch is never taken. It is only inferred from.
    [...Leading, { 0: LastPattern }];

/** The results of a union of cases. */
export type ResultOf<Each> = Each extends { 1: (...args: never) => infer Result } ? Result : never;
