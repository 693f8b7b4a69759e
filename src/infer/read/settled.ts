import type { IsConcrete } from '../support/generics.js';
import type { List, Primitive } from '../support/type-logic.js';
import type { Carrier, Spread } from './markers.js';

/** All that can be relied on of a variable whose type is a user's `T`: it matches some values. */
type Variable = Carrier<{ type: unknown }>;

/**
 * A pattern with each variable of a generic type in it replaced, so that it can be read. Left there,
 * it would be taken for its constraint, or for all of `T`. `Settled<{ id: T }, 0>` is `{ id: Variable }`.
 */
export type Settled<P, Until> = IsConcrete<P, Until> extends true ? SettledInside<P> : Variable;

type SettledInside<P> =
  unknown extends P ? P
  : P extends Primitive ? P
  : P extends Function ?
    P extends { '~pattern': { form: infer Form } } ?
      IsConcrete<Form, P> extends true ?
        SettledHelper<P, Form>
      : Variable
    : P
  : P extends Spread<infer Item> ? Spread<Settled<Item, P>>
  : P extends Items | Record<string, unknown> ?
    P extends { '~standard': unknown } ?
      P
    : SettledAt<P, Exclude<keyof P, '~pattern' | typeof Symbol.iterator> | number>
  : P;

/** An array pattern as it is written. A variable that holds any other array may be of a type with no end. */
type Items = readonly [unknown, ...List] | readonly [...List, unknown] | readonly Spread<unknown>[];

type SettledAt<Holder, Keys> = {
  [Key in keyof Holder]: Key extends Keys ? Settled<Holder[Key], Holder> : Holder[Key];
};

/** The keys at which a form holds patterns. */
type Holding =
  | 'pattern'
  | 'select'
  | 'same'
  | 'partial'
  | 'not'
  | 'anyOf'
  | 'allOf'
  | 'object'
  | 'array'
  | 'some'
  | 'record'
  | 'map'
  | 'set';

type SettledHelper<P, Form> =
  Form extends { literal: infer Value } ?
    IsConcrete<Value, Form> extends true ?
      P
    : Variable
  : keyof Form & Holding extends never ? P
  : Carrier<SettledAt<Form, Holding>>;

/** Includes `true` if there is such a variable in the first ten levels of a pattern. */
export type HasVariable<P, Until, Depth extends List = []> =
  IsConcrete<P, Until> extends true ?
    Depth['length'] extends 10 ?
      false
    : HasVariable<Inside<P>, Until, [...Depth, unknown]>
  : true;

type Inside<P> =
  P extends Primitive | Date | RegExp ? never
  : P extends Function ?
    P extends { '~pattern': { form: infer Form } } ?
      Form extends 'any' ?
        never
      : Form[keyof Form & (Holding | 'literal' | 'affix')]
    : never
  : P extends Spread<infer Item> ? Item
  : P extends List ? P[number]
  : P extends { '~standard': unknown } ? never
  : P[keyof P];
