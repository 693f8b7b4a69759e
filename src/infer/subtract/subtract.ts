import type { Select } from '../narrow/narrow.js';
import type { AnyLeaf, ReadSure } from '../read/form.js';
import type { IsUnit, NonObject, Same } from '../support/type-logic.js';
import type { SubtractArray } from './array.js';
import type { SubtractObject } from './object.js';

/**
 * What is left of `Value` after a case. `Subtract<{ on: boolean }, { on: true }>` is `{ on: false }`.
 * It may keep values that did match, but never drops one that did not: exhaustiveness rests on that.
 */
export type Subtract<Value, P> = SubtractForm<Value, ReadSure<P>>;

export type SubtractForm<Value, Form> =
  Form extends { literal: infer Literal } ?
    IsUnit<Literal> extends true ?
      SubtractLiteral<Value, Literal>
    : Value
  : Form extends { object: infer Fields } ? SubtractObject<Value, Fields>
  : Form extends AnyLeaf ?
    [Form['covers']] extends [never] ?
      Value
    : Exclude<Value, Form['covers']>
  : Form extends 'any' ? never
  : Form extends { array: infer Items } ? SubtractArray<Value, Items>
  : Form extends { anyOf: infer Patterns } ? SubtractAny<Value, Patterns>
  : Form extends { allOf: infer Patterns } ? SubtractAll<Value, Patterns>
  : Form extends { pattern: infer Inner } ? Subtract<Value, Inner>
  : Form extends { not: infer Inner } ? Select<Value, Inner, true>
  : SubtractContainer<Value, Form>;

/** `number` is assignable to a member of a numeric enum, so numbers are compared by spelling. */
type SubtractLiteral<Value, Literal> =
  Value extends Literal ?
    Literal extends number ?
      `${Value & number}` extends `${Literal}` ?
        never
      : Value
    : never
  : Value;

type SubtractAny<Value, Patterns> =
  Patterns extends readonly [infer First, ...infer Others] ?
    SubtractAny<Subtract<Value, First>, Others>
  : Value;

/** A value is left if it fails the first pattern, or passes that and fails a later one. */
type SubtractAll<Value, Patterns> =
  Patterns extends readonly [] ? never
  : Patterns extends readonly [infer First, ...infer Others] ?
    Both<Value, First, Select<Value, First, false>, Others>
  : Value;

type Both<Value, First, Passed, Others> =
  SubtractAll<Passed, Others> extends infer Left ?
    Same<Passed, Left> extends true ?
      Value
    : Subtract<Value, First> | Left
  : never;

/** A container is covered whole or not at all. `partial` and `some` cover nothing. */
type SubtractContainer<Value, Form> =
  Form extends { record: [infer Key, infer P] } ?
    Value extends NonObject ? Value
    : string extends keyof Value ?
      Unless<Value, Subtract<string, Key> | Subtract<Value[keyof Value], P>>
    : Value
  : Form extends { map: [infer KeyP, infer P] } ?
    Value extends Map<infer Key, infer Item> ?
      Unless<Value, Subtract<Key, KeyP> | Subtract<Item, P>>
    : Value
  : Form extends { set: infer P } ?
    Value extends Set<infer Item> ?
      Unless<Value, Subtract<Item, P>>
    : Value
  : Value;

type Unless<Value, Uncovered> = [Uncovered] extends [never] ? never : Value;
