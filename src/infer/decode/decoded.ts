import type { Infer } from '../narrow/from-unknown.js';
import type { Carrier, Spread } from '../read/markers.js';
import type { Sealed } from '../support/inference-control.js';
import type { IfSame, List, NoAny, Primitive } from '../support/type-logic.js';

/**
 * The type that `decode` gives for a pattern. `Infer<P>` is that of its input.
 *
 * @example
 * const query = fromText({ page: withDefault(integer, 1) });
 * const first: Decoded<typeof query> = { page: 1 };
 */
export type Decoded<P> = Sealed<Infer<AsOutput<P>>, P>;

/** Includes `true` if a pattern converts anything, or has a default. */
export type Converts<P> = Holds<P, never>;

/** The keys at which a form holds patterns that are decoded. */
type Holding =
  | 'pattern'
  | 'select'
  | 'same'
  | 'partial'
  | 'anyOf'
  | 'allOf'
  | 'array'
  | 'record'
  | 'map'
  | 'set';

type Converting = Carrier<{ to: unknown } | { fallback: true } | { decoded: unknown }>;

type Foreign = { '~standard': unknown };

/** Looks level by level for a pattern that converts, or for one of `Others`. */
type Holds<P, Others, Depth extends List = []> =
  [P] extends [never] ? false
  : unknown extends P ? false
  : Depth['length'] extends 40 ? false
  : [Extract<P, Converting> | Exclude<Extract<P, Others>, Carrier<unknown>>] extends [never] ?
    Holds<Inside<P>, Others, [...Depth, unknown]>
  : true;

type Inside<P> =
  P extends Primitive | Date | RegExp ? never
  : P extends { '~pattern': { form: infer Form }; apply: unknown } ?
    Form extends object ?
      Known<Form[keyof Form & Holding]>
    : never
  : P extends Function | Foreign ? never
  : P extends Spread<infer Item> ? Known<Item>
  : P extends List ? Known<P[number]>
  : | Known<P[Exclude<keyof P, '~pattern' | typeof Symbol.iterator>]>
    | (P extends { '~pattern': { form: infer Form } } ? Carrier<Form> : never);

type Known<P> = unknown extends P ? never : P;

/** A pattern that matches what `P` decodes to. Parts that change nothing are left as they are. */
type AsOutput<P> =
  Holds<P, Foreign> extends false ? P
  : P extends { '~pattern': { form: infer Form }; apply: unknown } ? HelperOutput<Form>
  : P extends { '~standard': { types?: { output: infer Output } | undefined } } ?
    Giving<NoAny<Output>>
  : P extends Spread<infer Item> ? Spread<AsOutput<Item>>
  : {
      [Key in keyof P]: Key extends '~pattern' ?
        P[Key] extends { form: infer Form } ?
          { form: { same: AsOutput<Carrier<Form>> } }
        : P[Key]
      : Key extends typeof Symbol.iterator ? P[Key]
      : AsOutput<P[Key]>;
    };

type HelperOutput<Form> =
  Form extends { decoded: infer Output } ? Giving<Output>
  : Form extends { to: infer To; gives: infer Result } ?
    unknown extends Decoded<To> ?
      Giving<NoAny<Result>>
    : Giving<Decoded<To>>
  : Form extends { fallback: true; anyOf: [unknown, infer P] } ?
    Carrier<{ type: Exclude<Decoded<P>, undefined> }>
  : Form extends { allOf: infer Parts } ? Giving<Merged<Parts>>
  : Form extends { record: [infer Key, infer P] } ? Carrier<{ record: [Key, AsOutput<P>] }>
  : Carrier<{ [Key in keyof Form]: Key extends Holding ? AsOutput<Form[Key]> : Form[Key] }>;

/** A key whose value decodes to `undefined` may be left out. */
type Giving<Type> =
  undefined extends Type ? Carrier<{ anyOf: [undefined, Carrier<{ type: Type }>] }>
  : Carrier<{ type: Type }>;

type Merged<Parts, SoFar = unknown> =
  Parts extends readonly [infer First, ...infer Others] ?
    Merged<Others, Merge<SoFar, Decoded<First>, Infer<First>>>
  : SoFar;

/** Where a part has made `Next` of an `Input` that is another type, it converts, and has the say. */
type Merge<SoFar, Next, Input> =
  unknown extends SoFar ? Next
  : unknown extends Next ? SoFar
  : [SoFar, Next, Input] extends [Fields, Fields, Fields] ? MergeFields<SoFar, Next, Input>
  : [SoFar, Next, Input] extends [(infer Item)[], (infer NextItem)[], (infer InputItem)[]] ?
    Merge<Item, NextItem, InputItem>[]
  : IfSame<Next, Input, SoFar, Next>;

type Fields = Record<string, unknown>;

type MergeFields<SoFar, Next, Input> =
  SoFar extends unknown ?
    Next extends unknown ?
      {
        [Key in keyof (Keys<SoFar> & Keys<Next>)]: Merge<
          At<SoFar, Key>,
          At<Next, Key>,
          At<Input, Key>
        >;
      } & {}
    : never
  : never;

type Keys<Holder> = { [Key in keyof Holder]: unknown };

type At<Holder, Key> = Key extends keyof Holder ? Holder[Key] : unknown;
