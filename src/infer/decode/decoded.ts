import type { Infer } from '../narrow/from-unknown.js';
import type { Listed } from '../read/fields.js';
import type { Carrier, Spread } from '../read/markers.js';
import type { Unchanging } from '../read/ordinary.js';
import type { Converts, Decoding } from '../read/search.js';
import type { Sealed } from '../support/inference-control.js';
import type { IfSame, List, NoAny } from '../support/type-logic.js';

/**
 * The type that `decode` gives for a pattern. `Infer<P>` is that of its input.
 *
 * @example
 * const query = fromText({ page: withDefault(integer, 1) });
 * const first: Decoded<typeof query> = { page: 1 };
 */
export type Decoded<P> = Sealed<Infer<AsOutput<P>>, P>;

/** A pattern that matches what `P` decodes to. Parts that change nothing are left as they are. */
type AsOutput<P> =
  NoInfer<P> extends Unchanging ? P
  : unknown extends P ? P
  : P extends { '~pattern': { form: infer Form } } ?
    P extends { apply: unknown } ?
      HelperOutput<P, Form>
    : WithRestOutput<P, Form>
  : P extends { '~standard': { types?: { output: infer Output } | undefined } } ?
    Giving<NoAny<Output>>
  : P extends Spread<infer Item> ? Spread<AsOutput<Item>>
  : P extends Function ? P
  : P extends List | Record<string, unknown> ? PartsOutput<P>
  : IfChanging<P, PartsOutput<P>>;

type PartsOutput<P> = { [Key in keyof P]: AsOutput<P[Key]> };

type IfChanging<P, Changed> = true extends Converts<P, { '~standard': unknown }> ? Changed : P;

type WithRestOutput<P, Form> = {
  [Key in keyof P]: Key extends Listed<P> ? AsOutput<P[Key]>
  : Key extends '~pattern' ? { form: { same: AsOutput<Carrier<Form>> } }
  : P[Key];
};

type HelperOutput<P, Form> =
  Form extends { decoded: infer Output } ? Giving<Output>
  : Form extends { to: infer To; gives: infer Result } ?
    unknown extends Decoded<To> ?
      Giving<NoAny<Result>>
    : Giving<Decoded<To>>
  : Form extends { fallback: true; anyOf: [unknown, infer Inner] } ?
    Carrier<{ type: Exclude<Decoded<Inner>, undefined> }>
  : Form extends { allOf: infer Parts } ? IfChanging<P, Giving<Merged<Parts>>>
  : Form extends { record: [infer Key, infer Inner] } ? Carrier<{ record: [Key, AsOutput<Inner>] }>
  : keyof Form & Decoding extends never ? P
  : Carrier<{ [Key in keyof Form]: Key extends Decoding ? AsOutput<Form[Key]> : Form[Key] }>;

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
