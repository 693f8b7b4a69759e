import type { Listed, RestOf } from '../read/fields.js';
import type { AnyLeaf, Read, Resolve } from '../read/form.js';
import type { Unspread } from '../read/items.js';
import type { Opaque } from '../read/markers.js';
import type { AcceptsMissing, MayBeAbsent } from '../read/missing.js';
import type { Subtract } from '../subtract/subtract.js';
import type { Sealed } from '../support/inference-control.js';
import type { Flat, List, Primitive } from '../support/type-logic.js';
import type { Narrow } from './narrow.js';

/**
 * The type that a pattern matches.
 *
 * @example
 * const user = { name: String, age: optional(Number) };
 * const ada: Infer<typeof user> = { name: 'Ada' };
 */
export type Infer<P> = Sealed<InferForm<Read<P>>, P>;

/** The type that a built pattern of this form matches. */
export type Matched<Form> = Sealed<InferForm<Resolve<Form>>, Form>;

export type InferForm<Form> =
  Form extends AnyLeaf ? Form['shown']
  : Form extends { literal: infer Value } ? Value
  : Form extends { object: infer Fields } ? InferObject<Fields>
  : Form extends { array: infer Items } ? InferItems<Items>
  : Form extends { anyOf: infer Patterns extends List } ? InferAny<Patterns>
  : Form extends { allOf: infer Patterns } ? InferAll<Patterns>
  : Form extends { pattern: infer Inner } | { partial: infer Inner } ? Infer<Inner>
  : Form extends { not: infer Inner } ? InferNot<Subtract<null | undefined, Inner>>
  : InferContainer<Form>;

type InferContainer<Form> =
  Form extends { affix: unknown } ? string
  : Form extends { some: unknown } ? unknown[]
  : Form extends { record: [infer Key, infer Value] } ? InferRecord<RecordKey<Key>, Infer<Value>>
  : Form extends { map: [infer Key, infer Value] } ? Map<Infer<Key>, Infer<Value>>
  : Form extends { set: infer Member } ? Set<Infer<Member>>
  : unknown;

/** The keys that a record's pattern takes: as strings, or as the numbers that they spell. */
export type RecordKey<P> = (Infer<P> & string) | Extract<Infer<P>, number>;

type InferRecord<Key extends string | number, Value> =
  string extends Key ? Record<string, Value>
  : [Key, number] extends [number, Key] ? Record<number, Value>
  : { [Name in Key]?: Value };

type InferAny<Patterns extends List> =
  Patterns[number] extends Primitive ? Patterns[number]
  : { [At in keyof Patterns]: Infer<Patterns[At]> }[number];

/** All that a type can say about `not(p)` is whether it leaves `null` and `undefined`. */
type InferNot<Nullish> = [null | undefined] extends [Nullish] ? unknown : {} | Nullish;

type InferAll<Patterns, SoFar = unknown> =
  Patterns extends readonly [infer First, ...infer Others] ? InferAll<Others, Narrow<SoFar, First>>
  : SoFar;

/** Has each key in its written order, optional where the pattern accepts it missing. */
type Layout<Fields, Needed extends PropertyKey = NeededKeys<Fields>> = {
  -readonly [Key in keyof Fields]?: unknown;
} & { [Key in Needed]: unknown };

type NeededKeys<Fields> = {
  [Key in keyof Fields]-?: IfNeeded<Fields[Key]>['key'] & Key;
}[keyof Fields];

/** A type that keeps a key which a pattern needs, and drops any other. It is worked out once for each pattern. */
interface IfNeeded<in out P> {
  key: true extends AcceptsMissing<P> ? never : unknown;
}

/** What each key holds is worked out only when that key is read. */
type InferFields<Fields, Keys = Layout<Fields>> = {
  [Key in keyof Keys]: Infer<Fields[Key & keyof Fields]>;
} & {};

export type InferObject<Fields> =
  Fields extends Opaque ? InferWithRest<ListedFields<Fields>, Infer<RestOf<Fields>>>
  : keyof Fields extends never ? Record<string, unknown>
  : InferFields<Fields>;

type ListedFields<Fields, Keys = Listed<Fields>> = {
  [Key in keyof Fields as Key & Keys]: Fields[Key];
};

type InferWithRest<Fields, Rest> =
  keyof Fields extends never ? Record<string, Rest>
  : unknown extends Rest ? InferFields<Fields>
  : WithRest<InferFields<Fields>, Rest>;

type WithRest<Known, Rest> = Flat<Known & Record<string, Rest | Known[keyof Known]>>;

/** Whether an array can end before all of these patterns. */
type AllAbsent<Patterns> =
  Patterns extends readonly [infer First, ...infer Others] ?
    true extends MayBeAbsent<First> ?
      AllAbsent<Others>
    : false
  : Patterns extends readonly [...infer Others, infer Last] ?
    true extends MayBeAbsent<Last> ?
      AllAbsent<Others>
    : false
  : true;

export type InferItems<Patterns> =
  Patterns extends readonly [] ? []
  : Patterns extends readonly [infer First, ...infer Others] ?
    AllAbsent<Patterns> extends true ?
      [Infer<First>?, ...InferItems<Others>]
    : [Infer<First>, ...InferItems<Others>]
  : Patterns extends readonly [...infer Others, infer Last] ?
    | [...InferItems<Others>, Infer<Last>]
    | (true extends MayBeAbsent<Last> ? InferItems<Others> : never)
  : Patterns extends readonly (infer Item)[] ? InferEach<Item>[]
  : never;

type InferEach<Item> = Item extends unknown ? Infer<Unspread<Item>> : never;
