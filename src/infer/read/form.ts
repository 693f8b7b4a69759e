import type { IfSame, IsUnion, List, NoAny, Primitive } from '../support/type-logic.js';
import type { Selected } from './bindings.js';
import type { BigIntClass, ClassCoverage, InstanceOf, LooseInstance } from './classes.js';
import type { Carrier, Opaque, Spread } from './markers.js';

/**
 * The form of a pattern that has no patterns inside it.
 * - `shown`: what it narrows `unknown` to.
 * - `test`: the members of a union that it keeps whole.
 * - `covers`: the values that it is sure to match.
 * - `accepts`: the values that it may be applied to.
 */
export type Leaf<Shown, Test = Shown, Covers = never, Accepts = unknown> = {
  shown: Shown;
  test: Test;
  covers: Covers;
  accepts: Accepts;
};

export type AnyLeaf = Leaf<unknown, unknown, unknown>;

/**
 * The form of a pattern: the types' counterpart of its run-time shape, and what every other type
 * here switches on. `Read<{ a: 1 }>` is `{ object: { a: 1 } }`. The forms are `'any'`, a `Leaf`, and
 * objects keyed `literal`, `object`, `array`, `anyOf`, `allOf`, `not`, `bind`, `partial` (narrows,
 * but covers nothing; a conversion also `gives` a value `to` a pattern), `affix`, `some`, `record`, `map` and `set`.
 */
export type Read<P> = Opaque extends P ? IfSame<P, {}, { object: {} }, Leaf<unknown>> : ReadEach<P>;

type ReadEach<P> =
  P extends Primitive ? { literal: P }
  : P extends Function ? ReadFunction<P>
  : P extends List ? { array: P }
  : P extends Opaque ? { object: P }
  : P extends { '~standard': unknown } ? ReadSchema<P>
  : P extends Record<string, unknown> ? ReadObject<P>
  : ReadInstance<P>;

/** Where keys may or may not be listed, all that is known is that it matches objects. */
type ReadObject<P> =
  string extends keyof P ? { partial: {} }
  : P extends Having<keyof P> ? { object: P }
  : { partial: {} };

/** Unlike `Required`, it costs nothing for each key. */
type Having<Keys extends PropertyKey> = { [Key in Keys]: unknown };

/** An interface that holds patterns is an object pattern; any other object matches itself. */
type ReadInstance<P> =
  P extends RegExp ? Leaf<string>
  : [Extract<P[keyof P], Opaque | RegExp | (abstract new (...args: never) => unknown)>] extends (
    [never]
  ) ?
    Leaf<P>
  : { partial: {} };

/** Another library's schema. It is `asked` about a missing key, as `undefined`. */
type ReadSchema<P> = Leaf<SchemaInput<P>> & { asked: true };

type SchemaInput<P> =
  P extends { '~standard': { types?: { input: infer Input } | undefined } } ? NoAny<Input>
  : unknown;

type ReadFunction<P> =
  P extends { '~pattern': { form: infer Form } } ? Resolve<Form>
  : P extends { '~standard': unknown } ? ReadSchema<P>
  : P extends { prototype: infer Instance } ?
    unknown extends Instance ?
      ReadCallable<P>
    : ReadConstructor<P>
  : never;

type Whole<Type> = Leaf<Type, Type, Type>;

type ReadConstructor<P> =
  P extends StringConstructor ? Whole<string>
  : P extends NumberConstructor ? Whole<number>
  : P extends BooleanConstructor ? Whole<boolean>
  : P extends BigIntClass ? Whole<bigint>
  : P extends SymbolConstructor ? Whole<symbol>
  : P extends ArrayConstructor ? { array: Spread<Carrier<'any'>>[] }
  : P extends ObjectConstructor ? { object: {} }
  : P extends FunctionConstructor ? Leaf<(...args: unknown[]) => unknown, Function, Function>
  : ReadClass<P>;

type ReadClass<P> = Leaf<InstanceOf<P>, LooseInstance<P> & object, ClassCoverage<P>>;

type ReadCallable<P> =
  P extends (value: infer Accepts) => unknown ?
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else admits every guard
    P extends (value: any) => value is infer Type ?
      ReadGuard<Type, Accepts>
    : Leaf<unknown, unknown, never, Accepts>
  : P extends abstract new (...args: never) => unknown ? ReadClass<P>
  : Leaf<unknown, unknown, never, never>;

/** `Array.isArray` guards `any[]`, and is read as `Array`. */
type ReadGuard<Type, Accepts> =
  [Type, unknown[]] extends [unknown[], Type] ? { array: Spread<Carrier<'any'>>[] }
  : Leaf<NoAny<Type>, Type, Type, Accepts>;

/** Helpers declare short forms, which read well in a hover. This spells them out. */
export type Resolve<Form> =
  Form extends 'any' | { anyOf: unknown } | { not: unknown } | { bind: unknown } ? Form
  : Form extends { select: infer P } ? { bind: Selected; pattern: P }
  : Form extends { same: infer P } ? Read<P>
  : Form extends { affix: infer Text; at: infer At } ? { affix: Text; at: At }
  : Form extends { type: infer Type } ? Leaf<NoAny<Type>>
  : Form extends { guard: infer Type } ? Whole<Type>
  : Form extends { literal: infer Value } ? ReadLiteral<Value>
  : Form extends { instance: infer Constructor } ? ReadClass<Constructor>
  : Form extends { predicate: infer Accepts; narrows: infer Type } ?
    Leaf<Type, Type, never, Accepts>
  : Form extends { text: infer Names; as: infer Type } ? Leaf<string> & { names: Names; as: Type }
  : Form;

/** Unlike a bare `undefined`, `literal(undefined)` does not accept a missing key. */
type ReadLiteral<Value> =
  Value extends undefined ? Whole<undefined>
  : Value extends Primitive ? { literal: Value }
  : Leaf<NoAny<Value>>;

/** The form that can be relied on: a variable that is one of several patterns covers nothing. */
export type ReadSure<P> =
  IsUnion<Read<P>> extends infer Several ?
    [Several] extends [never] ? Leaf<unknown>
    : true extends Several ? Leaf<unknown>
    : Read<P>
  : never;

/** Whether a pattern matches anything. Asking this first keeps a generic value out of conditions. */
export type IsWild<P> = IsWildForm<ReadSure<P>>;

type IsWildForm<Form> =
  Form extends 'any' ? true
  : Form extends { bind: unknown; pattern: infer Inner } ? IsWild<Inner>
  : false;

/** Literals, wildcards and classes, in objects and arrays: a pattern with no captures and no predicates. */
export type Simple =
  Tag | Wild | (abstract new (...args: never) => unknown) | readonly Simple[] | SimpleFields;

/** `_`. Unlike `Wildcard`, it is told without comparing call signatures. An object has no `apply`. */
export type Wild = { readonly '~pattern': { readonly form: 'any' }; readonly apply: unknown };

interface SimpleFields {
  readonly [key: PropertyKey]: Simple;
}

/** A literal that can tag an object. */
export type Tag = Exclude<Primitive, undefined>;
