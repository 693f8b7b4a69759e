import type { Infer } from '../narrow/from-unknown.js';
import type { KeysOf, Listed } from '../read/fields.js';
import type { Carrier, Spread } from '../read/markers.js';
import type { Unchanging } from '../read/ordinary.js';
import type { Converts, Decoding } from '../read/search.js';
import type { Sealed } from '../support/inference-control.js';
import type { IfSame, List, NoAny, Primitive } from '../support/type-logic.js';

/**
 * The type that `decode` gives for a pattern. `Infer<P>` is that of its input.
 *
 * @example
 * const query = fromText({ page: withDefault(integer, 1) });
 * const first: Decoded<typeof query> = { page: 1 };
 */
export type Decoded<P> = Output<P, true>;

/** What the predicate of `when`, or a rule, gets. */
export type Seen<P> = true extends Converts<P> ? Decoded<P> : Infer<P>;

/** Unless they are `Filled`, keys that have defaults may be left out. */
export type Output<P, Filled> = Sealed<Infer<AsOutput<P, Filled>>, P>;

/** A pattern that matches what `P` decodes to. Parts that change nothing are left as they are. */
type AsOutput<P, Filled> =
  NoInfer<P> extends Unchanging ? P
  : unknown extends P ? P
  : P extends { '~pattern': { form: infer Form } } ?
    P extends { apply: unknown } ?
      HelperOutput<P, Form, Filled>
    : WithRestOutput<P, Form, Filled>
  : P extends { '~standard': { types?: { output: infer Given } | undefined } } ?
    Giving<NoAny<Given>>
  : P extends Spread<infer Item> ? Spread<AsOutput<Item, Filled>>
  : P extends Function ? P
  : P extends List ? PartsOutput<P, '0' extends keyof P ? true : Filled>
  : P extends Record<string, unknown> ? PartsOutput<P, Filled>
  : true extends Changes<P> ? PartsOutput<P, Filled>
  : P;

type PartsOutput<P, Filled> = { [Key in keyof P]: AsOutput<P[Key], Filled> };

type Changes<P> = Converts<P, { '~standard': unknown }>;

type WithRestOutput<P, Form, Filled> = {
  [Key in keyof P]: Key extends Listed<P> ? AsOutput<P[Key], Filled>
  : Key extends '~pattern' ? { form: { same: AsOutput<Carrier<Form>, true> } }
  : P[Key];
};

type HelperOutput<P, Form, Filled> =
  Form extends { decoded: infer Given } ? Giving<Given>
  : Form extends { to: infer To; gives: infer Result } ?
    unknown extends Decoded<To> ?
      Giving<NoAny<Result>>
    : Giving<Output<To, Filled>>
  : Form extends { fallback: true; anyOf: [unknown, infer Inner] } ?
    Filled extends true ?
      Carrier<{ type: Exclude<Decoded<Inner>, undefined> }>
    : Giving<Output<Inner, Filled> | undefined>
  : Form extends { rescued: infer Inner } ?
    Giving<Output<Inner, Filled> | (Filled extends true ? never : undefined)>
  : Form extends { allOf: infer Parts extends List } ? AllOutput<P, Parts>
  : Form extends { record: [infer Key, infer Inner] } ?
    Carrier<{ record: [Key, AsOutput<Inner, true>] }>
  : keyof Form & Decoding extends never ? P
  : Carrier<{
      [Key in keyof Form]: Key extends 'map' | 'set' ? AsOutput<Form[Key], true>
      : Key extends 'anyOf' ? PartsOutput<Form[Key], Filled>
      : Key extends Decoding ? AsOutput<Form[Key], Filled>
      : Form[Key];
    }>;

/** Beside a class or a collection, object patterns only check. Beside a guard, they say which keys are kept. */
type AllOutput<P, Parts extends List, Kept = Instances<Parts[number]>> =
  true extends Changes<P> ?
    [Kept] extends [never] ?
      Giving<Merged<Parts>>
    : Giving<
        Merged<{
          [At in keyof Parts]: Decoded<Parts[At]> extends Fields ? OnlyChecking<Parts[At]>
          : Parts[At];
        }>
      >
  : [Kept] extends [never] ?
    [Extract<Parts[number], Guarding>] extends [never] ?
      P
    : Giving<KeysKept<Infer<P>, Merged<Unguarded<Parts>>>>
  : P;

/** An object part leaves nothing of its own, unless it is a conversion to an object. */
type OnlyChecking<P> = P extends { '~pattern': { form: { to: unknown } } } ? P : Carrier<'any'>;

type Guarding =
  | { readonly '~pattern': { readonly form: { predicate: unknown } } }
  | {
      (value: never): unknown;
      readonly '~pattern'?: never;
      readonly '~standard'?: never;
      readonly prototype?: undefined;
    };

type Unguarded<Parts> = {
  [At in keyof Parts]: Parts[At] extends Guarding ? Carrier<'any'> : Parts[At];
};

type KeysKept<Narrowed, Copy> =
  [Copy] extends [Fields] ?
    Narrowed extends unknown ?
      { [Key in keyof Narrowed as Key & KeysOf<Copy>]: Narrowed[Key] }
    : never
  : Narrowed;

/** The parts that ask for a class, a `Map` or a `Set`. */
type Instances<P> =
  P extends { '~pattern': { form: infer Form }; apply: unknown } ?
    Form extends { instance: unknown } | { map: unknown } | { set: unknown } | { type: Date } ? P
    : Form extends { to: unknown } ? never
    : Form extends { anyOf: infer Parts extends List } | { allOf: infer Parts extends List } ?
      Instances<Parts[number]>
    : Instances<Form[keyof Form & ('same' | 'partial' | 'pattern' | 'select')]>
  : P extends (abstract new (...args: never) => unknown) | { '~standard': unknown } ?
    Infer<P> extends Primitive | List | Fields ?
      never
    : P
  : never;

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
