import type { FieldOf } from '../call/children.js';
import type { KeysOf } from '../read/fields.js';
import type { Anything } from '../support/inference-control.js';
import type { List, NonObject, Primitive } from '../support/type-logic.js';

/** A predicate on a `Value`. Its second member is how `when(predicate)` learns what it is given. */
interface Predicate<Value> {
  (value: Value): unknown;
  readonly '~pattern'?: { readonly form: { predicate: Value } };
}

/** Any value is a pattern. Naming predicates gives their parameter `unknown` rather than `any`. */
export type AnyPattern =
  Anything | ((value: unknown) => unknown) | AnyFields | readonly AnyPattern[];

interface AnyFields {
  readonly [key: string]: AnyPattern;
}

/**
 * Admits any pattern. Its other members are there for the editor, which completes keys and literals
 * from them, and for the parameters of predicates.
 */
export type Hint<Value> = Anything | Predicate<Value> | Suggestions<Value>;

type Suggestions<Value> =
  unknown extends Value ? AnyFields | readonly AnyPattern[]
  : | Extract<Value, Primitive>
    | FieldHints<Exclude<Value, NonObject>>
    | ItemHints<Extract<Value, List>>;

type FieldHints<Value> =
  [Value] extends [never] ? never : { readonly [Key in KeysOf<Value>]?: Hint<FieldOf<Value, Key>> };

type ItemHints<Items> =
  Items extends List ?
    '0' extends keyof Items ?
      { readonly [At in keyof Items as At & `${number}`]: Hint<Items[At]> }
    : ListHints<Items[number]>
  : never;

interface ListHints<Item> extends ReadonlyArray<Hint<Item>> {}
