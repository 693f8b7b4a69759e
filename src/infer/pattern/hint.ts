import type { FieldOf, KeysOf, Sure } from '../read/fields.js';
import type { Anything, Infers, Once, Vouched } from '../support/inference-control.js';
import type { List, NonObject, OnlyObjects, Primitive } from '../support/type-logic.js';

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

/** For a user's `T` the compiler goes by all branches at once, so only one may offer predicates for a key. */
type Suggestions<Value> =
  Unkeyed<Value> extends true ?
    Vouched<
      unknown extends Value ? AnyFields | readonly AnyPattern[] : Value | `${Value & string}`,
      never,
      Value
    >
  : | FieldHints<[Value] extends [OnlyObjects] ? Value : Exclude<Value, NonObject>>
    | OtherHints<Value>;

/** Whether there are no keys or items to suggest. A union of hundreds of literals then needs no sorting. */
type Unkeyed<Value> =
  unknown extends Value ? true
  : NoInfer<Value> extends Primitive ? true
  : false;

type OtherHints<Value> =
  [Value] extends [OnlyObjects] ? never
  : Extract<Value, Primitive> | ItemHints<Extract<Value, List>>;

type FieldHints<Value> =
  [Value] extends [never] ? never
  : { readonly [Key in KeysOf<Value>]?: FieldHint<Held<Value, Key>> };

/** A tag needs none of the sorting. */
type FieldHint<Value> =
  Anything | Predicate<Value> | ([Value] extends [string] ? `${Value}` : Suggestions<Value>);

type Held<Value, Key extends PropertyKey> =
  [Value] extends [Sure<Key, unknown>] ? Value[Key & keyof Value] : FieldOf<Value, Key>;

type ItemHints<Items> =
  Items extends List ?
    '0' extends keyof Items ?
      { readonly [At in keyof Items as At & `${number}`]: Hint<Items[At]> }
    : ListHints<Items[number]>
  : never;

interface ListHints<Item> extends ReadonlyArray<Hint<Item>> {}

/** An argument of a helper: its pattern `P`, and until that is read, a hint for a `Value`. */
export type Hinted<Value, P> = Infers<P, Hinting<Value, P>[Once<P>]>;

/** A helper in an object or array inside the argument is told what the index signature has for its place. */
interface Hinting<in out Value, in out P> {
  value: [P] extends [never] ? Hint<Value> : P;
  [key: string]: PendingFor<Value, P>[Once<Value>];
}

/** A `Value` that is still a type parameter is not passed on. TypeScript 5.4 would put it into itself at each level. */
interface PendingFor<in out Value, in out P> {
  value: Pending<Value, P>;
  [key: string]: AnyPattern;
}

/**
 * A hint while `P` is not known. It only tells each place inside what it will be given. Unlike `Hint` it has
 * no conditions, all of whose branches the compiler would explore again for every key.
 */
type Pending<Value, P> =
  Anything | Predicate<Value> | PendingFields<Value, P> | PendingItems<Value, P>;

type PendingFields<Value, P, Keys extends PropertyKey = AnyKey[Once<P>]> = {
  readonly [Key in Keys]?: Pending<Inside<Value, Key>[Once<P>], P>;
};

interface AnyKey {
  value: never;
  [key: string]: PropertyKey;
}

interface PendingItems<in out Value, in out P> {
  [Symbol.iterator](): Iterator<AnyItem<Value, P>[Once<P>]>;
}

/** The items of a tuple are found by their indexes instead. */
interface AnyItem<in out Value, in out P> {
  value: [Extract<Value, { 0: unknown }>] extends [never] ?
    Pending<Inside<Value, number>[Once<P>], P>
  : never;
  [key: string]: Pending<Inside<Value, number>[Once<P>], P>;
}

interface Inside<in out Value, in out Key extends PropertyKey> {
  value: At<Value, Key>;
  [key: string]: unknown;
}

/** What a place holds, be it a key or an index. */
type At<Value, Key extends PropertyKey> =
  Value extends List ?
    Key extends keyof Value & `${number}` ? Value[Key]
    : Key extends number | `${number}` ? Value[number]
    : never
  : unknown extends Value ? unknown
  : FieldOf<Value, Key>;

/** The same for all the arguments of `anyOf` or `allOf`. The hint stays, as some may be read while another is typed. */
export type EachHinted<Value, Patterns extends List> = Infers<
  Patterns,
  {
    value: Hint<Value>[];
    [key: string]: PendingFor<Value, Patterns>[Once<Value>][];
  }[Once<Patterns>]
>;

/**
 * Ends the return type of a helper, as `Eager` does. Before it vanishes, the helper learns from it
 * what `Value` its place in a larger pattern is given. It spells out `Predicate`, so that a user's declarations can too.
 */
export type Placed<Value, P> =
  [P] extends [unknown] ? unknown
  : { (value: Value): unknown; readonly '~pattern'?: { readonly form: { predicate: Value } } };
