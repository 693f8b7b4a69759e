import type { Bare, Rebuild } from '../read/array-pieces.js';
import type { IsWild } from '../read/form.js';
import type { Join, JoinIfAny, Peel, Split, Step, Unspread } from '../read/items.js';
import type { MayBeAbsent } from '../read/missing.js';
import type { IsNever } from '../support/generics.js';
import type { List, Within } from '../support/type-logic.js';
import type { InferItems } from './from-unknown.js';
import type { Select } from './narrow.js';

/** The members of `Value` that an array pattern can match, with their items narrowed. */
export type SelectArray<Value, Patterns, Open> = Absorb<SelectEach<Value, Patterns, Open>>;

type SelectEach<Value, Patterns, Open> =
  Value extends List ?
    Rebuild<Value, SelectItems<Bare<Value, Patterns>, Step<Patterns>, Open>, true, Patterns>
  : never[] extends Value ? Within<InferItems<Patterns>, Value>
  : never;

/** Drops an empty tuple that another member includes. `Absorb<1[] | []>` is `1[]`. */
type Absorb<Arrays, Filled = Exclude<Arrays, readonly []>> = [] extends Filled ? Filled : Arrays;

/** `SelectItems<(1 | 2)[], Step<[1, 2]>, false>` is `[1, 2]`. */
type SelectItems<Items extends List, Next, Open> =
  Next extends (
    {
      end: infer End;
      item: infer P;
      others: infer Others;
    }
  ) ?
    | SelectPiece<Split<Items, End>, P, Step<Others>, End, Open>
    | (Next extends { peeled: true } ? never
      : true extends MayBeAbsent<P> ? SelectAbsent<Items, Step<Others>, End, Open>
      : never)
  : Next extends { each: infer Item } ?
    [Peel<Items, Item>] extends [never] ?
      SelectAll<Items, Unspread<Item>, Open>
    : SelectItems<Items, Peel<Items, Item>, Open> | Empty<Items>
  : Empty<Items>;

type Empty<Items> = [] extends Items ? [] : never;

type SelectPiece<Piece, P, Next, End, Open> =
  Piece extends [infer Item, infer Others extends List] ?
    IsWild<P> extends true ?
      Join<Item, SelectItems<Others, Next, Open>, End>
    : JoinIfAny<Select<Item, P, Open>, SelectItems<Others, Next, Open>, End>
  : never;

/** An item is absent only once the array has ended, so nothing can come after it. */
type SelectAbsent<Items extends List, Next, End, Open> =
  End extends 'last' ? SelectItems<Items, Next, Open>
  : [] extends Items ? SelectItems<[], Next, Open>
  : never;

type SelectAll<Items extends List, P, Open> =
  Items extends readonly [] ? []
  : IsWild<P> extends true ? Items[number][]
  : IsNever<Select<Items[number], P, Open>, P> extends true ? []
  : Select<Items[number], P, Open>[];
