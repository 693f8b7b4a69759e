// Of `{ hits: Cat[] } | { hits: Dog[] }`, `{ hits: every(dog) }` matches the cats too, when there are
// none. Were that empty array still one of cats, no method of `hits` could be called.
import type { FieldOf } from '../read/fields.js';
import type { Spread } from '../read/markers.js';
import type { IsConcrete } from '../support/generics.js';
import type { IsUnion, List, NonObject, Or, Primitive } from '../support/type-logic.js';
import type { Select } from './narrow.js';

/** What one member of `All` holds at a key, with such an array given the items that the others have there. */
export type Pooled<Own, All, Key, P> =
  true extends HasEvery<P> ?
    IsConcrete<Own | FieldOf<All, Key>, P> | IsUnion<All> extends true ?
      Joined<Own, Select<FieldOf<All, Key>, P, false>>
    : Own
  : Own;

type Joined<Own, Pool> =
  Own extends readonly [] ? Or<Emptied<Exclude<Extract<Pool, List>, readonly []>, Own>, Own>
  : Own extends NonObject ? Own
  : Or<Extract<Pool, Outline<Own>>, Own>;

type Emptied<Filled, Own> =
  Filled extends unknown ? (Own extends [] ? [] : readonly []) & Filled : never;

/** An object with each empty array in it bare, which its counterpart in the pool is assignable to. */
type Outline<Own> = {
  [Key in keyof Own]: Own[Key] extends readonly [] ? readonly []
  : Own[Key] extends NonObject ? Own[Key]
  : Outline<Own[Key]>;
};

/** Includes `true` if a pattern asks something of all an array's items, there or under four keys at most. */
export type HasEvery<P, Depth extends List = []> =
  P extends Primitive ? false
  : P extends { '~pattern': { form: infer Form } } ?
    Form extends { array: infer Items } ? HasEvery<Items>
    : Form extends 'any' | undefined ? false
    : HasEvery<Form[keyof Form & ('pattern' | 'select')], Depth>
  : P extends readonly Spread<infer Item>[] ?
    Item extends { '~pattern': { form: 'any' } } ? false
    : P extends readonly [] ? false
    : true
  : P extends NonObject ? false
  : Depth['length'] extends 4 ? false
  : HasEvery<P[keyof P], [...Depth, unknown]>;
