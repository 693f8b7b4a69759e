import type { IsConcrete } from '../support/generics.js';
import type { IsUnion, IsUnit, NonObject } from '../support/type-logic.js';

type Tag = string | number | boolean;

/**
 * A short cut for the commonest case: one tag, on a union whose members each have it or cannot have
 * it. It gives what `Narrow` and `Subtract` would at ten times the cost, or else `false`.
 * `Partition<{ t: 1 } | { t: 2 }, { t: 1 }>` is `{ matched: { t: 1 }; left: { t: 2 } }`.
 */
export type Partition<Value, P> =
  NoInfer<P> extends { readonly [key: string]: Tag } ? ByTag<Value, P, keyof P, P[keyof P]> : false;

// Every case goes through these types. A parameter is tested inside `NoInfer` or in a type of its own,
// because one that is tested bare costs several times as much wherever it is used after that.

type ByTag<Value, P, Key, Literal> =
  IsUnion<Key> | IsUnion<Literal> extends false ?
    IsConcrete<Value, Key> | IsUnit<Literal> extends true ?
      IfClean<Value, Key, Literal, Having<Value, P>>
    : false
  : false;

type At<Value, Key> = Value[Key & keyof Value];

/** A tagged array or function is not had: no object pattern matches it. */
type Having<Value, Tagged> = Value extends Tagged ? Exclude<Value, NonObject> : never;

/** The lack of any match is left for the long way to find. */
type IfClean<Value, Key, Literal, Matched, Left = Exclude<Value, Matched>> =
  NoInfer<Matched> extends never ? false
  : Key & keyof Value extends never ? false
  : At<Left, Key> & Literal extends never ?
    IsExactly<At<Matched, Key>, Literal> extends true ?
      { matched: Matched; left: Left }
    : false
  : false;

/** `any` passes for every literal, and `number` for an enum's member. Spelling them out tells. */
type IsExactly<Found, Literal> =
  number extends Found ?
    `${Found & Tag}` extends `${Literal & Tag}` ?
      true
    : false
  : true;
