import type { Selected } from '../read/bindings.js';
import type { Listed, RestOf } from '../read/fields.js';
import type { Read, Simple } from '../read/form.js';
import type { Step, Unspread } from '../read/items.js';
import type { IsUnion, List } from '../support/type-logic.js';
import type { Complaint } from './compile-errors.js';

export interface OneSelectionOnly extends Complaint {
  readonly 'two select() can both be hit: name them with bind instead': true;
}

/** A complaint if two selections in a pattern can both be hit. */
export type SecondSelection<P> = 2 extends Selections<P> ? OneSelectionOnly : never;

/** How many selections can be hit together: `1`, `2` for more, or `never`. Of alternatives, only one is taken. */
type Selections<P> = P extends Simple | undefined ? never : InForm<Read<P>>;

type InForm<Form> =
  Form extends { bind: Selected; pattern: infer Inner } ?
    Selections<Inner> extends never ?
      1
    : 2
  : Form extends { object: infer Fields } ?
    Together<At<Fields, Listed<Fields>> | At<[RestOf<Fields>], 0>>
  : Form extends { anyOf: infer Patterns extends List } ? Selections<Patterns[number]>
  : Form[keyof Form & Holding] extends infer Held ?
    [Held] extends [never] ? never
    : keyof Form & HoldingList extends never ? Selections<Held>
    : InItems<Held>
  : never;

type HoldingList = 'array' | 'allOf' | 'record' | 'map';
type Holding = HoldingList | 'pattern' | 'partial' | 'to' | 'some' | 'set';

/** Several spreads reach the types as one array of mixed patterns, in which two that are alike count as one. */
type InItems<Items, Found = never, Place extends List = []> =
  Step<Items> extends { item: infer Item; others: infer Others } ?
    InItems<Others, Found | Count<Place['length'], Selections<Item>>, [...Place, unknown]>
  : Together<Found | EachItem<(Items & List)[number]>>;

type EachItem<Item> = Item extends unknown ? Count<Item, Selections<Unspread<Item>>> : never;

type At<Holder, Key> = Key extends keyof Holder ? Count<Key, Selections<Holder[Key]>> : never;

type Count<Place, Found> = [Found] extends [never] ? never : { place: [Place]; found: Found };

type Together<Counts, Several = IsUnion<Counts>> =
  true extends Several ? 2
  : Counts extends { found: infer Found } ? Found
  : never;
