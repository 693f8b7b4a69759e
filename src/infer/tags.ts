import type { Complete, ImpossiblePattern } from './faults.js';
import type { Select } from './narrow.js';
import type { IsUnit, Primitive } from './util.js';

type Tag = string | number;

/** The keys at which a `Value` can have a string or number. */
export type TagKey<Value> = unknown extends Value ? PropertyKey : keyof Exclude<Value, Primitive>;

type TagOf<Member, Key> = Member extends Primitive
  ? never
  : Key extends keyof Member
    ? unknown extends Member[Key]
      ? Tag
      : Member[Key] & Tag
    : Tag;

/** The members by their tags, gathered in one pass over the union. */
type ByTag<Value, Key> = { [Member in Value as TagOf<Member, Key>]: Member };

/** A member with one of its tags. Most have only the one, and are left as they are. */
type Tagged<Member, Key extends PropertyKey, Name> = [Member] extends [Record<Key, Name>]
  ? Member
  : Select<Member, Record<Key, Name>, true>;

type Handlers<Members, Key extends PropertyKey> = {
  readonly [Name in keyof Members]: (value: Tagged<Members[Name], Key, Name>) => unknown;
};

/** What is left of `Value` when the tags in `Handled` are. */
type Unhandled<Value, Key extends PropertyKey, Handled> =
  Value extends Record<Key, infer Own>
    ? Value extends Primitive
      ? Value
      : UnhandledTags<Own, Handled> extends infer Left
        ? [Left] extends [never]
          ? never
          : [Own] extends [Left]
            ? Value
            : Select<Value, Record<Key, Left>, true>
        : never
    : Value;

type UnhandledTags<Own, Handled> = unknown extends Own
  ? Own
  : Own extends Tag
    ? [IsUnit<Own>, `${Own}`] extends [true, Handled]
      ? never
      : Own
    : Own;

/** The keys that a table is sure to have, as the strings they are at run time. */
type Handled<Table> = {
  [Name in keyof Table]-?: Table extends Record<Name, Function>
    ? IsUnit<Name> extends true
      ? `${Name & Tag}`
      : never
    : never;
}[keyof Table];

type Results<Table> = {
  [Name in keyof Table]-?: Table[Name] extends ((value: never) => infer Result) | undefined
    ? Result
    : never;
}[keyof Table];

/** The other way to write a numeric key. `Spelt<1 | '2'>` is `'1' | 2`. */
type Spelt<Name> = Name extends number
  ? `${Name}`
  : Name extends `${infer N extends number}`
    ? N
    : never;

/** Refuses a key that is no tag. */
type NoStrays<Table, Spellings> = {
  readonly [Name in Exclude<keyof Table, Spellings>]: ImpossiblePattern<Name>;
};

/** The second call of `matchTag`. */
export interface TagCases<Value, Key extends PropertyKey, Members = ByTag<Value, Key>> {
  <Table extends Handlers<Members, Key>>(
    this: Complete<Unhandled<Value, Key, `${keyof Members & Tag}`>>,
    table: Table & NoInfer<NoStrays<Table, keyof Members | Spelt<keyof Members>>>,
  ): Results<Table>;
  <Table extends Partial<Handlers<Members, Key>>, Result>(
    table: Table & NoInfer<NoStrays<Table, keyof Members | Spelt<keyof Members>>>,
    fallback: (value: Unhandled<Value, Key, Handled<Table>>) => Result,
  ): Results<Table> | Result;
}
