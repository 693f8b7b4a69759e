import type { Select } from '../narrow/narrow.js';
import type { Bare, Rebuild } from '../read/array-pieces.js';
import type { Join, JoinIfAny, Peel, Split, Step, Unspread } from '../read/items.js';
import type { Spread } from '../read/markers.js';
import type { MayBeAbsent } from '../read/missing.js';
import type { IsNever, Same } from '../support/generics.js';
import type { IsUnion, List } from '../support/type-logic.js';
import type { Subtract } from './subtract.js';

/** What an array pattern leaves. `SubtractArray<1[], []>` is `[1, ...1[]]`. */
export type SubtractArray<Value, Patterns> =
  Value extends List ?
    Rebuild<Value, SubtractItems<Bare<Value, Patterns>, Step<Patterns>>, false, Patterns>
  : Value;

/** Works item by item, as `SubtractObject` works key by key. */
type SubtractItems<Items extends List, Next> =
  Next extends { end: infer End } ?
    Rejoin<Items, Split<Items, End>, SubtractPiece<Split<Items, End>, Next>, End>
  : Next extends { each: infer Item } ?
    IsOneSpread<Item> extends true ?
      SubtractEach<Items, Item>
    : [...Items]
  : NonEmpty<Items>;

/** Mixed patterns stand for several spreads, or for an array of unknown length. */
type IsOneSpread<Item> =
  [Item] extends [Spread<unknown>] ?
    [IsUnion<Item>] extends [false] ?
      true
    : false
  : false;

type SubtractEach<Items extends List, Item> =
  IsNever<Subtract<Items[number], Unspread<Item>>, Item> extends true ? never
  : [Peel<Items, Item>] extends [never] ? NonEmpty<Items>
  : Exclude<SubtractItems<Items, Peel<Items, Item>>, []>;

type NonEmpty<Items extends List> =
  [] extends Items ? Exclude<Whole<Split<Items, 'first'>, 'first'>, []> : [...Items];

type Whole<Piece, End> = Piece extends [infer Item, infer Others] ? Join<Item, Others, End> : [];

/** Where no piece lost anything, gives back the array as it was rather than in pieces. */
type Rejoin<Items extends List, Pieces, Left, End> =
  Same<Whole<Pieces, End>, Left, End> extends true ? [...Items] : Left;

type SubtractPiece<Piece, Next> =
  Next extends (
    {
      end: infer End;
      item: infer P;
      others: infer Patterns;
    }
  ) ?
    Piece extends [infer Item, infer Others extends List] ?
      Divide<Item, Others, P, Subtract<Item, P>, SubtractItems<Others, Step<Patterns>>, End>
    : [End, MayBeAbsent<P>] extends ['first', true] ? SubtractItems<[], Step<Patterns>>
    : []
  : never;

type Divide<Item, Others, P, Failed, OthersLeft, End> =
  IsNever<Failed, End> extends true ? Join<Item, OthersLeft, End>
  : Same<Item, Failed, End> extends true ? Join<Item, Others, End>
  : Same<Others, OthersLeft, End> extends true ? Join<Item, Others, End>
  : Join<Failed, Others, End> | JoinIfAny<Select<Item, P, false>, OthersLeft, End>;
