import type { IsNever } from '../support/generics.js';
import type { List } from '../support/type-logic.js';
import type { Spread } from './markers.js';

export type End = 'first' | 'last';

/**
 * The ways to take one item off an end of an array: `[item, others]`, or `[]` if it may be empty.
 * `Split<1[], 'first'>` is `[] | [1, 1[]]`.
 */
export type Split<Items, From> = From extends 'first' ? SplitFirst<Items> : SplitLast<Items>;

type SplitFirst<Items> =
  Items extends readonly [] ? []
  : Items extends readonly [infer First, ...infer Others] ? [First, Others]
  : Items extends readonly [...infer Others, infer Last] ? Behind<SplitFirst<Others>, Last, 'last'>
  : SplitOpen<Items, 'first'>;

type SplitLast<Items> =
  Items extends readonly [] ? []
  : Items extends readonly [...infer Others, infer Last] ? [Last, Others]
  : Items extends readonly [infer First, ...infer Others] ?
    Behind<SplitLast<Others>, First, 'first'>
  : SplitOpen<Items, 'last'>;

/** Splits an array that has no fixed item at either end: `T[]`, or `[T?, …]`. */
type SplitOpen<Items, From> =
  Items extends List ?
    '0' extends keyof Items ?
      Items extends readonly [unknown?, ...infer Others] ?
        | []
        | Split<
            [Required<Items>[0] | ([undefined] extends Items ? undefined : never), ...Others],
            From
          >
      : never
    : [] | [Items[number], Items[number][]]
  : never;

/** Puts back an item that was set aside from the far end while `Piece` was split off. */
type Behind<Piece, Aside, At> =
  Piece extends [infer Item, infer Others] ? [Item, Join<Aside, Others, At>] : [Aside, []];

/** The reverse of `Split`. `Join<0, [1], 'last'>` is `[1, 0]`. */
export type Join<Item, Others, At> =
  Others extends List ?
    At extends 'first' ?
      [Item, ...Others]
    : [...Others, Item]
  : never;

/** `Join`, but an item that can be no value leaves no array. */
export type JoinIfAny<Item, Others, At> =
  IsNever<Item, At> extends true ? never : Join<Item, Others, At>;

/**
 * How to begin on an array pattern: with a fixed `item` at one `end`, or, where there is none, with
 * `each` item. Several spreads reach the types as one array of mixed patterns.
 */
export type Step<Patterns> =
  Patterns extends readonly [] ? 'done'
  : Patterns extends readonly [infer First, ...infer Others] ?
    { end: 'first'; item: First; others: Others }
  : Patterns extends readonly [...infer Others, infer Last] ?
    { end: 'last'; item: Last; others: Others }
  : Patterns extends readonly (infer Item)[] ? { each: Item }
  : never;

/** The pattern for one item. `Unspread<Spread<1> | 2>` is `1 | 2`. */
export type Unspread<Item> = Item extends Spread<infer P> ? P : Item;

/**
 * Where an array has an item that must be there, the `Step` that applies a spread to it and carries
 * on. Else `never`.
 */
export type Peel<Items, Item> =
  Items extends readonly [] ? never
  : '0' extends keyof Items ? { end: 'first'; item: Unspread<Item>; others: Item[]; peeled: true }
  : Items extends readonly [...List, unknown] ?
    { end: 'last'; item: Unspread<Item>; others: Item[]; peeled: true }
  : never;
