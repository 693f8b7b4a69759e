import type { Sure } from '../read/fields.js';
import type { IsUnion, List, NonObject } from '../support/type-logic.js';
import type { Halves, Unsure } from './halves.js';
import type { AreLiterals, IsLiteral } from './literals.js';

type Tag = string | number | boolean;

export type Tags = { readonly [key: string]: Tag };

/**
 * Cuts by the commonest pattern: one tag, on a union whose members each have it or cannot have it.
 * Anything else is `Unsure`. `ByTag<{ t: 1 } | { t: 2 }, { t: 1 }>` is `Halves<{ t: 1 }, { t: 2 }, …>`.
 */
export type ByTag<Value, P, Key = keyof P, Literal = P[keyof P]> =
  IsUnion<Key> extends false ?
    IsLiteral<Literal> extends true ?
      IfClean<Value, Key, Literal, Having<Value, P>, 'hit' | 'flat'>
    : Unsure
  : Unsure;

interface TagList<Listed> {
  readonly '~pattern': { readonly form: { anyOf: Listed } };
  readonly apply: unknown;
}

export type TagLists = { readonly [key: string]: TagList<readonly string[]> };

/** The same for `{ key: anyOf('a', 'b') }`, if each of those is some member's tag. */
export type ByTagList<Value, P, Key extends keyof P = keyof P> =
  IsUnion<Key> extends false ?
    P[Key] extends TagList<infer Listed extends List> ?
      [IsUnion<Listed>, AreLiterals<Listed>, Listed[number]] extends [false, true, At<Value, Key>] ?
        IfClean<Value, Key, Listed[number], Having<Value, Sure<Key, Listed[number]>>, 'hit'>
      : Unsure
    : Unsure
  : Unsure;

type At<Value, Key> = Value[Key & keyof Value];

/** A tagged array or function is not had: no object pattern matches it. */
type Having<Value, Tagged> = Value extends Tagged ? Exclude<Value, NonObject> : never;

/** The lack of any match is left for the long way to find. */
type IfClean<Value, Key, Literal, Matched, Facts, Left = Exclude<Value, Matched>> =
  At<Matched, Key> extends never ? Unsure
  : Key & keyof Value extends never ? Unsure
  : At<Left, Key> & Literal extends never ?
    IsExactly<At<Matched, Key>, Literal> extends true ?
      Halves<Matched, Left, Facts>
    : Unsure
  : Unsure;

/** `any` passes for every literal, and `number` for an enum's member. Spelling them out tells. */
type IsExactly<Found, Literal> =
  number extends Found ?
    `${Found & Tag}` extends `${Literal & Tag}` ?
      true
    : false
  : true;
