// A record of many fields is cut off in an error before its tag. So an error shows only the part of each
// missing value that the cases ask about.
import type { FieldOf, KeysOf, Listed } from '../read/fields.js';
import type { Unspread } from '../read/items.js';
import type { IsConcrete } from '../support/generics.js';
import type { IsUnion, List, NonObject, Or, Primitive } from '../support/type-logic.js';

/**
 * What is `Left` of a `Whole`, at the keys that the `Asked` patterns list and that tell it from the rest.
 * `Gist<{ t: 1; n: 0 } | { t: 2; s: '' }, unknown, { t: 3 }>` is `{ t: 1 | 2 }`.
 */
export type Gist<Left, Whole, Asked, Depth extends List = []> =
  IsConcrete<Left, Asked> extends true ?
    Depth['length'] extends 6 ?
      Left
    : Merged<EachGist<Left, Whole, Plain<Asked>, [...Depth, unknown]>>
  : Left;

/** The object and array patterns among some, with those that a helper applies to the same value. */
type Plain<P, Depth extends List = []> =
  P extends Primitive | Date | RegExp ? never
  : P extends { '~pattern': { form: infer Form }; apply: unknown } ?
    Depth['length'] extends 6 ?
      never
    : Plain<Alike<Form>, [...Depth, unknown]>
  : P extends Function | { '~standard': unknown } ? never
  : P extends object ? P
  : never;

type Alike<Form> =
  Form extends { anyOf: infer Parts extends List } | { allOf: infer Parts extends List } ?
    Parts[number]
  : Form extends object ?
    Form[keyof Form & ('pattern' | 'select' | 'same' | 'partial' | 'not' | 'object' | 'array')]
  : never;

type ListedIn<Asked> = Asked extends List ? never : Listed<Asked>;

type At<Asked, Key> = Asked extends List ? never : Asked[Key & keyof Asked];

type EachGist<Member, Whole, Asked, Depth extends List> =
  Member extends List ?
    [Extract<Asked, List>] extends [never] ?
      Member
    : ItemGists<Member, Unspread<Extract<Asked, List>[number]>, Depth>
  : Member extends NonObject ? Member
  : FieldGists<Member, Whole, Asked, Depth, Shown<Member, Whole, keyof Member & ListedIn<Asked>>>;

type Shown<Member, Whole, Keys extends keyof Member> = Or<Telling<Member, Whole, Keys>, Keys>;

type Telling<Member, Whole, Key extends keyof Member> =
  Key extends unknown ?
    [FieldOf<Whole, Key>, Optionality<Whole, Key>] extends [Member[Key], Optionality<Member, Key>] ?
      never
    : Key
  : never;

/** Includes `true` if some member that declares a key may lack it. */
type Optionality<Value, Key> =
  Value extends unknown ?
    Key extends keyof Value ?
      {} extends Pick<Value, Key> ?
        true
      : never
    : never
  : never;

type FieldGists<Member, Whole, Asked, Depth extends List, Keys> =
  [Keys] extends [never] ? Member
  : {
      -readonly [Key in keyof Member as Key & Keys]: Gist<
        Member[Key],
        FieldOf<Whole, Key>,
        At<Asked, Key>,
        Depth
      >;
    } & {};

type ItemGists<Items, Asked, Depth extends List> = {
  [At in keyof Items]: Gist<Items[At], unknown, Asked, Depth>;
};

/** Objects that have only one key become one for each key, which lists its values. */
type Merged<Gists, Tagged = Lone<Gists>> =
  [Tagged] extends [never] ? Gists : Exclude<Gists, Tagged> | ByKey<Tagged, KeysOf<Tagged>>;

type Lone<Gists> =
  Gists extends Record<string, Primitive> ?
    IsUnion<keyof Gists> extends false ?
      Extract<Gists, Required<Gists>>
    : never
  : never;

type ByKey<Tagged, Key> =
  Key extends PropertyKey ? { [Name in Key]: FieldOf<Tagged, Key> } & {} : never;
