// A case for `null` or `undefined` is allowed where the type has neither, just as `x == null` is.
import type { Infer } from '../narrow/from-unknown.js';
import type { Select } from '../narrow/narrow.js';
import type { AnyLeaf, Read } from '../read/form.js';
import type { Unspread } from '../read/items.js';
import type { Carrier } from '../read/markers.js';
import type { IsConcrete, IsNever } from '../support/generics.js';
import type { List, NonObject, Primitive } from '../support/type-logic.js';
import type { SubtractEvery } from './left.js';

type Nil = null | undefined;

/** Whether a case would be reached, after the `Earlier` ones, if the input could be nullish where it asks that. */
export type IsDefensive<Input, P, Earlier> =
  IsNever<Select<SubtractEvery<Select<OrNil<Input, P>, P, false>, Earlier>, P, false>, P> extends (
    true
  ) ?
    false
  : true;

/** `OrNil<{ a: 1 }, { a: null }>` is `{ a: 1 | null }`. */
type OrNil<Value, P> = IsConcrete<Value, P> extends true ? OrNilForm<Value, Read<P>> : Value;

type OrNilForm<Value, Form> =
  Form extends { literal: infer Literal } ? Value | Extract<Literal, Nil>
  : Form extends AnyLeaf ? Value | Extract<Form['shown'], Nil>
  : Form extends { pattern: infer Inner } | { partial: infer Inner } ? OrNil<Value, Inner>
  : Form extends { anyOf: infer Parts extends List } ? OrNil<Value, Parts[number]>
  : Form extends { allOf: infer Parts extends List } ? OrNil<Value, Parts[number]>
  : Form extends { object: infer Fields } ?
    Value extends NonObject ?
      Value
    : OrNilAt<Value, Fields, never>
  : Form extends { array: infer Items extends List } ?
    Value extends List ?
      OrNilAt<Value, Pick<Items, keyof Items & `${number}`>, Unspread<Items[number]>>
    : Value
  : Form extends { some: infer Item } ? OrNilForm<Value, { array: Item[] }>
  : Value;

/** `Others` are the patterns that may fall on an item with no fixed place. */
type OrNilAt<Value, Fields, Others> = {
  [Key in keyof Value]: Key extends keyof Fields ? OrNil<Value[Key], Fields[Key]>
  : Value[Key] | OrNil<Value[Key], Others>;
};

/**
 * A pattern with `_` for each part that asks only for `null` or `undefined`. It types the handler of
 * such a case, as `x.a == null` leaves `x` usable. `Lax<{ a: null }>` is `{ a: typeof _ }`.
 */
export type Lax<P> =
  P extends Primitive | Function ? P
  : P extends List | Record<string, unknown> ? LaxParts<P>
  : P;

type LaxParts<P> = { [Key in keyof P]: Infer<P[Key]> extends Nil ? Carrier<'any'> : Lax<P[Key]> };
