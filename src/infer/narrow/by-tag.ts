import type { Sure } from '../read/fields.js';
import type { IsUnion, IsUnit, NonObject } from '../support/type-logic.js';

type Tag = string | number | boolean;

/**
 * A short cut for the commonest case: one tag, on a union whose members each have it or cannot have
 * it. It gives what `Narrow` and `Subtract` would at ten times the cost, or else `false`.
 * `Partition<{ t: 1 } | { t: 2 }, { t: 1 }>` is `{ matched: { t: 1 }; left: { t: 2 } }`.
 */
export type Partition<Value, P> =
  P extends { readonly [key: string]: Tag } ? ByTag<Value, keyof P, P[keyof P]> : false;

/** A pattern has a new type in each pass over a call. Its key and literal do not, so this is cached. */
type ByTag<Value, Key, Literal extends Tag> =
  [Key] extends [never] ? false
  : IsUnion<Key> | IsUnion<Literal> extends false ?
    Key extends keyof Value ?
      IsUnit<Literal> extends true ?
        IfClean<Value, Key, Literal, Having<Value, Sure<Key, Literal>>>
      : false
    : false
  : false;

/** A tagged array or function is not had: no object pattern matches it. */
type Having<Value, Tagged> = Value extends Tagged ? Exclude<Value, NonObject> : never;

/**
 * Spelling the matched tags out catches `any`, and a `number` that passed for an enum member. The
 * lack of any match is left for the long way to find.
 */
type IfClean<Value, Key, Literal extends Tag, Matched, Left = Exclude<Value, Matched>> =
  Left[Key & keyof Left] & Literal extends never ?
    `${Matched[Key & keyof Matched] & Tag}` extends `${Literal}` ?
      [Matched] extends [never] ?
        false
      : { matched: Matched; left: Left }
    : false
  : false;
