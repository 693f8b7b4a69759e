import type { Fills, Same } from '../support/generics.js';
import type { Sealed } from '../support/inference-control.js';
import type { List } from '../support/type-logic.js';

// A piece of an array, such as `[]` of `string[]`, would refuse `includes('a')`. Where it has lost
// some of its item type it is therefore joined to the whole, as `[] & string[]`.

/** The item type of the whole. Of an intersection's overloads, the last is the one that is inferred from. */
type WholeItem<Items> = Items extends { indexOf(item: infer Item): number } ? Item : never;

type Whole<Items> = Items extends unknown[] ? WholeItem<Items>[] : readonly WholeItem<Items>[];

type IsJoined<Items extends List, Until> =
  Same<WholeItem<Items>, Items[number], Until> extends true ? false : true;

/** The piece alone. `Bare<[] & string[], 0>` is `[]`. */
export type Bare<Items extends List, Until> =
  Items extends readonly [] ? []
  : IsJoined<Items, Until> extends false ? Items
  : Sealed<{ all: Items }, Until> extends { all: (infer Piece extends List) & Whole<Items> } ? Piece
  : Items;

/**
 * `Result` as a piece of `Value`, which keeps its name if it lost nothing. Identity is not enough to
 * tell that: the compiler takes `[...A[], B]` for the very same type as `(A | B)[]`. With `Narrowed`,
 * the items are meant to have a narrower type, and only an empty piece is joined to the whole.
 */
export type Rebuild<Value extends List, Result, Narrowed, Until> =

    | Same<Result, [...Bare<Value, Until>], Until>
    | Fills<[...Bare<Value, Until>], Result, Until> extends true ?
    Value
  : Restore<Result, Value, Narrowed, Until>;

/** Each piece, as read-only as the array that it came from, and with any other keys of that one. */
type Restore<Result, Original extends List, Narrowed, Until> =
  Result extends List ?
    keyof Original extends keyof unknown[] | `${number}` ?
      (Original extends unknown[] ? Result : Readonly<Result>) &
        WholeIfNeeded<Result, Original, Narrowed, Until>
    : Original & (Original extends unknown[] ? Result : Readonly<Result>)
  : never;

type WholeIfNeeded<Piece extends List, Original extends List, Narrowed, Until> =
  Fills<WholeItem<Original>, Piece[number], Until> extends true ? unknown
  : IsJoined<Original, Until> extends true ? Whole<Original>
  : number extends Original['length'] ?
    Piece extends [] ? Whole<Original>
    : Narrowed extends true ? unknown
    : Whole<Original>
  : unknown;
