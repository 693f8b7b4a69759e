import type { LeftOfEach, OnlyLiterals } from '../cut/literals.js';
import type { Select } from '../narrow/narrow.js';
import type { WithAffix } from '../read/affix.js';
import type { AnyLeaf, ReadSure } from '../read/form.js';
import type { ConcretePart, GenericPart, IsConcrete, IsNever, Same } from '../support/generics.js';
import type { Anything, Sealed } from '../support/inference-control.js';
import type { IsUnit, List, NonObject, Revealed } from '../support/type-logic.js';
import type { SubtractArray } from './array.js';
import type { SubtractGeneric } from './generic.js';
import type { SubtractObject } from './object.js';

/**
 * What is left of `Value` after a case. `Subtract<{ on: boolean }, { on: true }>` is `{ on: false }`.
 * It may keep values that did match, but never drops one that did not: exhaustiveness rests on that.
 */
export type Subtract<Value, P> = Sealed<SubtractForm<Value, ReadSure<P>>, P>;

export type SubtractForm<Value, Form> =
  Form extends 'any' ? never
  : Form extends { pattern: infer Inner } ? Subtract<Value, Inner>
  : IsConcrete<Value, Form> extends true ? SubtractConcrete<Value, Form>
  : | SubtractConcrete<ConcretePart<Value, Form>, Form>
    | SubtractGeneric<GenericPart<Value, Form>, Form>;

type SubtractConcrete<Value, Form> =
  Form extends { literal: infer Literal } ?
    IsUnit<Literal> extends true ?
      SubtractLiteral<Opened<Value, Literal>, Literal>
    : Value
  : Form extends { object: infer Fields } ? SubtractObject<Revealed<Value>, Fields>
  : Form extends AnyLeaf ?
    [Form['covers']] extends [never] ?
      Value
    : Exclude<Revealed<Opened<Value, Form['covers']>>, Form['covers']>
  : Form extends { array: infer Items } ? SubtractArray<Revealed<Value>, Items>
  : Form extends { anyOf: infer Patterns extends List } ? SubtractUnion<Value, Patterns>
  : Form extends { allOf: infer Patterns } ? SubtractAll<Value, Patterns>
  : Form extends { not: infer Inner } ? Select<Value, Inner, true>
  : Form extends { affix: infer Text; at: infer At } ? Exclude<Value, WithAffix<Text, At>>
  : SubtractContainer<Value, Form>;

/** As after an `if`, `unknown` less `null` is `{} | undefined`. `any` stays as it is. */
type Opened<Value, Literal> =
  unknown extends Value ?
    0 extends 1 & Value ? Value
    : Literal extends null | undefined ? Anything
    : Value
  : Value;

/** `void` counts as `undefined`. `number` is assignable to an enum's member, so numbers go by spelling. */
export type SubtractLiteral<Value, Literal> =
  Literal extends undefined ? Exclude<Value, void>
  : Value extends Literal ?
    Literal extends number ?
      `${Value & number}` extends `${Literal}` ?
        never
      : Value
    : never
  : Value;

type SubtractUnion<Value, Patterns extends List> =
  OnlyLiterals<Patterns> extends true ?
    LeftOfEach<WithoutNil<Value, Extract<Patterns[number], null | undefined>>, Patterns[number]>
  : SubtractAny<Value, Patterns>;

type WithoutNil<Value, Nil> =
  [Nil] extends [never] ? Value : Exclude<Opened<Value, Nil>, undefined extends Nil ? void : never>;

type SubtractAny<Value, Patterns> =
  Patterns extends readonly [infer First, ...infer Others] ?
    SubtractAny<Subtract<Value, First>, Others>
  : Value;

/** A value is left if it fails the first pattern, or passes that and fails a later one. */
type SubtractAll<Value, Patterns> =
  Patterns extends readonly [] ? never
  : Patterns extends readonly [infer First, ...infer Others] ?
    Both<Value, First, SubtractAll<Select<Value, First, false>, Others>>
  : Value;

type Both<Value, First, Left> =
  Same<Select<Value, First, false>, Left, First> extends true ? Value
  : Subtract<Value, First> | Left;

/** A container is covered whole or not at all. `partial` and `some` cover nothing. */
type SubtractContainer<Value, Form> =
  Form extends { record: [infer Key, infer P] } ?
    Value extends NonObject ? Value
    : string extends keyof Value ?
      Unless<Value, Subtract<string, Key> | Subtract<Value[keyof Value], P>, Form>
    : Value
  : Form extends { map: [infer KeyP, infer P] } ?
    Value extends Map<infer Key, infer Item> ?
      Unless<Value, Subtract<Key, KeyP> | Subtract<Item, P>, Form>
    : Value
  : Form extends { set: infer P } ?
    Value extends Set<infer Item> ?
      Unless<Value, Subtract<Item, P>, Form>
    : Value
  : Value;

type Unless<Value, Uncovered, Form> = IsNever<Uncovered, Form> extends true ? never : Value;
