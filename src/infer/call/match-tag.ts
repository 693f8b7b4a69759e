import type { ListOf } from 'ts-toolbelt/out/Union/ListOf.js';
import type { Select } from '../narrow/narrow.js';
import type { Sure } from '../read/fields.js';
import type { Carrier } from '../read/markers.js';
import type { Same } from '../support/generics.js';
import type { Anything, Infers, Sealed } from '../support/inference-control.js';
import type { IsUnit, Primitive } from '../support/type-logic.js';
import type { ImpossiblePattern, MissingCases } from './compile-errors.js';
import type { Complete, ProofFor, Proved } from './completeness.js';
import type { Joined, Returning } from './results.js';

type Tag = string | number;

/** The keys at which a `Value` can have a string or number. */
export type TagKey<Value> = unknown extends Value ? PropertyKey : keyof Exclude<Value, Primitive>;

type TagOf<Member, Key> =
  Member extends Primitive ? never
  : Key extends keyof Member ? TagIn<Member[Key]>
  : Tag;

type TagIn<Held> = unknown extends Held ? Tag : Held & Tag;

/** The members by their tags, gathered in one pass over the union. */
type ByTag<Value, Key> = { [Member in Value as TagOf<Member, Key>]: Member };

/** A member with one of its tags. Most have only the one, and are left as they are. */
type Tagged<Member, Key extends PropertyKey, Name> =
  [Member] extends [Sure<Key, Name>] ? Member : Select<Member, Record<Key, Name>, true>;

/** `Wanted` is what the caller expects back. It only keeps the literals in the handlers' results. */
type Handlers<Members, Key extends PropertyKey, Wanted> = {
  readonly [Name in keyof Members]?: (value: Tagged<Members[Name], Key, Name>) => Allowed<Wanted>;
};

/** Anything is allowed, except that other members beside a promise of literals would have them widened. */
type Allowed<Wanted> =
  [Wanted] extends [PromiseLike<infer Promised extends string | number>] ?
    IsUnit<Promised> extends true ?
      Wanted
    : Anything | void
  : Returning<Wanted> | Anything | void;

/** What is left of `Value` when the tags in `Done` are handled. */
type Unhandled<Value, Key extends PropertyKey, Done> =
  Value extends Sure<Key, infer Own> ?
    Value extends Primitive ? Value
    : UnhandledTags<Own, Done> extends infer Left ?
      [Left] extends [never] ? never
      : [Own] extends [Left] ? Value
      : Select<Value, Record<Key, Left>, true>
    : never
  : Value;

type UnhandledTags<Own, Done> =
  unknown extends Own ? Own
  : Own extends Tag ?
    [IsUnit<Own>, `${Own}`] extends [true, Done] ?
      never
    : Own
  : Own;

/** The keys of a table, as the strings they are at run time. An index signature is sure of none. */
type Handled<Names> =
  Names extends Tag ?
    IsUnit<Names> extends true ?
      `${Names}`
    : never
  : never;

type Results<Table> = {
  [Name in keyof Table]-?: Table[Name] extends ((value: never) => infer Result) | undefined ? Result
  : never;
}[keyof Table];

/** The other way to write a numeric key. `Spelt<1 | '2'>` is `'1' | 2`. */
type Spelt<Name> =
  Name extends number ? `${Name}`
  : Name extends `${infer N extends number}` ? N
  : never;

/** Refuses a key that is no tag. */
type NoStrays<Names extends PropertyKey, Spellings> = {
  readonly [Name in Exclude<Names, Spellings>]: ImpossiblePattern<Name>;
};

/** A table's `Names` are inferred apart from it, because they are needed before its handlers are read. */
type TableOf<Table, Names extends PropertyKey, Members> = Table & {
  readonly [Name in Names]: {};
} & NoInfer<NoStrays<Names, keyof Members | Spelt<keyof Members>>>;

/**
 * What `matchTag(value, key)` returns: the call that takes the table.
 *
 * @example
 * const byKind = matchTag({ kind: 'dot' } as const, 'kind');
 * byKind({ dot: () => 0 }); // => 0
 */
export interface TagCases<Value, Key extends PropertyKey, Members = ByTag<Value, Key>> {
  <Table extends Handlers<Members, Key, Wanted>, Names extends PropertyKey, Wanted>(
    this: Complete<Unhandled<Value, Key, Handled<Names>>, Names, Sure<Key, Tag>>,
    table: TableOf<Table, Names, Members>,
  ): Infers<Wanted, Sealed<Joined<Results<Table>, Names>, Table>>;
  <Table extends Handlers<Members, Key, Wanted>, Names extends PropertyKey, Result, Wanted>(
    table: TableOf<Table, Names, Members>,
    fallback: (value: Unhandled<Value, Key, Handled<Names>>) => Returning<Result>,
  ): Infers<Wanted, Infers<Result, Sealed<Joined<Results<Table> | Result, Names>, Table>>>;
}

/** The pattern that a table's keys amount to. */
type TablePattern<Key extends PropertyKey, Names> = Record<
  Key,
  Carrier<{ anyOf: ListOf<Names | Spelt<Names>> }>
>;

type GenericTable<Value, Key extends PropertyKey, Names extends PropertyKey> = {
  readonly [Name in Names]: (value: Value & Record<Key, Name | Spelt<Name>>) => unknown;
};

/** `TagCases` for a user's `T`, whose tags cannot be listed. `Proof` is as for `match.exhaustive`. */
export type GenericTagCases<Value, Key extends PropertyKey> = {
  <
    Table,
    Names extends PropertyKey,
    Proof extends Proved = ProofFor<Value, { patterns: [TablePattern<Key, Names>] }, Names>,
  >(
    this: Same<Proof, Proved, Names> extends true ? MissingCases<Exclude<Value, Record<Key, Names>>>
    : unknown,
    table: Table & GenericTable<Value, Key, Names>,
  ): Results<Table>;
  <Table, Names extends PropertyKey, Result>(
    table: Table & GenericTable<Value, Key, Names>,
    fallback: (value: Exclude<Value, Record<Key, Names>>) => Result,
  ): Results<Table> | Result;
};
