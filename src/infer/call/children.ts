import type { RecordKey } from '../narrow/from-unknown.js';
import type { NarrowAtCall } from '../narrow/narrow.js';
import type { Bare } from '../read/array-pieces.js';
import type { FieldOf, Listed, RestOf } from '../read/fields.js';
import type { Split, Step, Unspread } from '../read/items.js';
import type { Spread } from '../read/markers.js';
import type { AcceptsMissing, MayBeAbsent } from '../read/missing.js';
import type { Subtract } from '../subtract/subtract.js';
import type { ConcretePart, GenericPart, IsConcrete } from '../support/generics.js';
import type { List, NonObject, Primitive } from '../support/type-logic.js';

/**
 * A pattern inside another, and the values that it is applied to. `Role` is `'many'` for a run of
 * items, `'rest'` for an object's unlisted keys, `'choice'` for an alternative, and `'none'` under
 * `not`, where nothing is captured.
 */
export type Child<Value, P, Role = 'one'> = [value: Value, pattern: P, role: Role];

/** The children of a form, unless they are all literals. `Children<{ a: 1 }, { object: { a: 2 } }>` is `Child<1, 2>`. */
export type Children<Value, Form> =
  Form extends { pattern: infer Inner } | { partial: infer Inner } ?
    Form extends { to: infer To; gives: infer Converted } ?
      Child<Value, Inner> | Child<Converted, To>
    : Child<Value, Inner>
  : Form extends { anyOf: infer Patterns } ?
    Patterns extends readonly Primitive[] ?
      never
    : Choices<Value, Patterns>
  : Form extends { allOf: infer Patterns } ? Conjuncts<Value, Patterns>
  : Form extends { not: infer Inner } ? Child<Value, Inner, 'none'>
  : IsConcrete<Value, Form> extends true ? PartsOf<Value, Form>
  : PartsOf<ConcretePart<Value, Form>, Form> | GenericParts<GenericPart<Value, Form>, Form>;

type GenericField<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

/** All that can be said about the inside of a `T` is that it holds `T['key']` or `T[number]`. */
type GenericParts<Value, Form> =
  Form extends { object: infer Fields } ?
    | {
        [Key in Listed<Fields>]: Child<GenericField<Value, Key>, Fields[Key]>;
      }[Listed<Fields>]
    | RestChild<unknown, Fields, RestOf<Fields>>
  : Form extends { array: unknown } | { some: unknown } ? PartsOf<(Value & List)[number][], Form>
  : PartsOf<unknown, Form>;

type PartsOf<Value, Form> =
  Form extends { object: infer Fields } ?
    FieldChildren<Value, Fields, Listed<Fields>> | RestChild<Value, Fields, RestOf<Fields>>
  : Form extends { array: infer Patterns } ?
    ItemChildren<BareEach<Arrays<Value>, Form>, Step<Patterns>>
  : ContainerChildren<Value, Form>;

type ContainerChildren<Value, Form> =
  Form extends { some: infer P } ? Child<ItemIn<Value>, P>
  : Form extends { record: [infer Key, infer P] } ?
    | Child<string | Extract<RecordKey<Key>, number>, Key, 'many'>
    | Child<Values<Value, never>, P, 'many'>
  : Form extends { map: [infer Key, infer P] } ?
    Child<MapEntry<Value>[0], Key, 'many'> | Child<MapEntry<Value>[1], P, 'many'>
  : Form extends { set: infer P } ? Child<SetMember<Value>, P, 'many'>
  : never;

/** The items of the arrays that a `Value` may be. */
export type ItemIn<Value> = Arrays<Value>[number];

type Arrays<Value> =
  unknown extends Value ? unknown[]
  : Value extends List ? Value
  : never[] extends Value ? unknown[]
  : never;

type BareEach<Items, Until> = Items extends List ? Bare<Items, Until> : never;

export type MapEntry<Value> =
  unknown extends Value ? [unknown, unknown]
  : Value extends ReadonlyMap<infer Key, infer Item> ? [Key, Item]
  : Map<never, never> extends Value ? [unknown, unknown]
  : never;

export type SetMember<Value> =
  unknown extends Value ? unknown
  : Value extends ReadonlySet<infer Member> ? Member
  : Set<never> extends Value ? unknown
  : never;

/** What the keys other than `Skipped` hold; `unknown` where a type declares none. */
export type Values<Value, Skipped> =
  unknown extends Value ? unknown
  : Value extends NonObject ? never
  : [Exclude<keyof Value, Skipped>] extends [never] ? unknown
  : Value[Exclude<keyof Value, Skipped>];

type FieldChildren<Value, Fields, Key> =
  Key extends keyof Fields ?
    Child<
      unknown extends Value ? unknown
      : FieldOf<Value, Key, true extends AcceptsMissing<Fields[Key]> ? undefined : never>,
      Fields[Key]
    >
  : never;

type RestChild<Value, Fields, P> =
  [P] extends [never] ? never : Child<Values<Value, Listed<Fields>>, P, 'rest'>;

type ItemChildren<Items extends List, Next> =
  Next extends (
    {
      end: infer End;
      item: infer P;
      others: infer Others;
    }
  ) ?
    | Child<ItemOf<Split<Items, End>, End, true extends MayBeAbsent<P> ? undefined : never>, P>
    | ItemChildren<
        | OthersOf<Split<Items, End>>
        | ([End, true] extends ['last', MayBeAbsent<P>] ? Items : never),
        Step<Others>
      >
  : Next extends { each: infer Item } ? EachChild<Items[number], Item>
  : never;

type ItemOf<Piece, End, IfAbsent> =
  Piece extends [infer Item, unknown] ? Item | (End extends 'last' ? IfAbsent : never) : IfAbsent;

type OthersOf<Piece> = Piece extends [unknown, infer Others extends List] ? Others : [];

type EachChild<Value, Item> =
  Item extends Spread<unknown> ? Child<Value, Unspread<Item>, 'many'>
  : Child<Value | (true extends MayBeAbsent<Item> ? undefined : never), Item>;

/** Each alternative sees what those before it left. */
type Choices<Value, Patterns, Found = never> =
  Patterns extends readonly [infer First, ...infer Others] ?
    Choices<Subtract<Value, First>, Others, Found | Child<Value, First, 'choice'>>
  : Patterns extends readonly [] ? Found
  : Found | Child<Value, (Patterns & List)[number], 'choice'>;

/** Each part sees what those before it matched. */
type Conjuncts<Value, Patterns> =
  Patterns extends readonly [infer First, ...infer Others] ?
    Child<Value, First> | Conjuncts<NarrowAtCall<Value, First>, Others>
  : never;
