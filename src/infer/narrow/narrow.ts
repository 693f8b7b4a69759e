import type { AnyLeaf, IsWild, Read } from '../read/form.js';
import type { AllListed } from '../read/markers.js';
import type { Subtract } from '../subtract/subtract.js';
import type { ConcretePart, Fills, GenericPart, IsConcrete, IsNever } from '../support/generics.js';
import type { Once, Sealed } from '../support/inference-control.js';
import type { List, Revealed } from '../support/type-logic.js';
import type { SelectAffix } from './affix.js';
import type { SelectArray } from './array.js';
import type { SelectContainer } from './container.js';
import type { Infer, InferForm } from './from-unknown.js';
import type { SelectObject } from './object.js';
import type { Meet, MeetLiteral } from './overlap.js';

/**
 * What a handler gets when a `Value` has matched the pattern `P`.
 *
 * @example
 * const id: Narrow<{ id: string | null }, { id: StringConstructor }> = { id: 'a' };
 */
export type Narrow<Value, P> =
  IsWild<P> extends true ? Value
  : [Value] extends [unknown] ? NarrowAtCall<Value, P>
  : never;

/** `Narrow`, with an answer at once for a generic `Value`. In a user's own generic alias, that should wait. */
export type NarrowAtCall<Value, P> = { value: NarrowBy<Value, P>; [key: string]: unknown }[Once<P>];

/** What `parse` gives. Against `unknown` there is nothing to narrow, and so no need to look into the pattern yet. */
export type Parsed<Value, P> = Parsing<Value, P, true>[Once<P>];

interface Parsing<in out Value, in out P, in out Until> {
  value: Fills<unknown, Value, Until> extends true ?
    unknown extends Infer<P> ?
      NarrowBy<Value, P>
    : Infer<P>
  : NarrowBy<Value, P>;
  [key: string]: unknown;
}

type NarrowBy<Value, P> =
  IsWild<P> extends true ? Value
  : Select<Value, P, IsNever<Select<Value, P, false>, P> extends true ? true : false>;

/**
 * The part of `Value` that can match. An object may have keys and classes that its type does not
 * declare: `Open` keeps such members, and otherwise they go, as they do after `in` or `instanceof`.
 * With `'errors'` for `Open`, only an `Error` may have other keys; `'classes'` allows other classes too.
 * `Select<{ a: 1 } | { b: 2 }, { a: 1 }, false>` is `{ a: 1 }`.
 */
export type Select<Value, P, Open> = Sealed<SelectForm<Value, Read<P>, Open>, P>;

export type SelectForm<Value, Form, Open> =
  Form extends 'any' ? Value
  : Form extends { pattern: infer Inner } | { partial: infer Inner } ? Select<Value, Inner, Open>
  : IsConcrete<Value, Form> extends true ? SelectConcrete<Value, Form, Open>
  : WithGeneric<
      SelectConcrete<ConcretePart<Value, Form>, Form, Open>,
      GenericPart<Value, Form>,
      Form,
      Open
    >;

/** As with `instanceof`, a `T` is taken to be no array, function or instance where a member beside it is one. */
type WithGeneric<Concrete, Generic, Form, Open> =
  [Open, Form, IsNever<Concrete, Form>] extends [false, OfKind, false] ? Concrete
  : Concrete | SelectGeneric<Generic, Form>;

type OfKind = { array: unknown } | { test: object };

/** As after an `if`: a `T` that matched `String` is a `T & string`. */
export type SelectGeneric<Value, Form> =
  Form extends { not: infer Inner } ? Subtract<Value, Inner> : Value & InferForm<Form>;

type SelectConcrete<Value, Form, Open> =
  Form extends { literal: infer Literal } ? MeetLiteral<Value, Literal>
  : unknown extends Value ? InferForm<Form>
  : Form extends { object: infer Fields } ? SelectObject<Revealed<Value>, Fields, Open>
  : Form extends AnyLeaf ? Meet<Revealed<Value>, Form['shown'], Form['test'], Open>
  : Form extends { array: infer Items } ? SelectArray<Revealed<Value>, Items, Open>
  : Form extends { anyOf: infer Patterns extends List } ? SelectAny<Value, Patterns, Open>
  : Form extends { allOf: infer Patterns } ? SelectAll<Value, Patterns, Open>
  : Form extends { not: infer Inner } ? Subtract<Value, Inner>
  : Form extends { affix: infer Text; at: infer At } ? SelectAffix<Value, Text, At>
  : SelectContainer<Revealed<Value>, Form, Open>;

type SelectAny<Value, Patterns extends List, Open> =
  Patterns extends AllListed ? MeetLiteral<Value, Patterns[number]>
  : { [At in keyof Patterns]: Select<Value, Patterns[At], Open> }[number];

type SelectAll<Value, Patterns, Open> =
  Patterns extends readonly [infer First, ...infer Others] ?
    SelectAll<Select<Value, First, Open>, Others, Open>
  : Value;
