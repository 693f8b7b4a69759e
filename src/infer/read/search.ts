import type { List, Primitive } from '../support/type-logic.js';
import type { Listed } from './fields.js';
import type { AnyLeaf, Read } from './form.js';
import type { Carrier, Opaque, Spread } from './markers.js';
import type { Unchanging, Unpicky } from './ordinary.js';

/** Includes `true` if a pattern converts anything, or has a default. With `Also`, it looks for those parts too. */
export type Converts<P, Also = never, Depth extends string = ''> =
  [P] extends [Unchanging] ? false
  : unknown extends P ? false
  : Depth extends DeepestSearch ? false
  : [Extract<P, Converting> | Exclude<Extract<P, Also>, Opaque>] extends [never] ?
    Converts<Inside<Exclude<P, Unchanging>, Decoding>, Also, `${Depth}.`>
  : true;

type Converting = {
  readonly '~pattern': {
    readonly form:
      { to: unknown } | { fallback: true } | { decoded: unknown } | { rescued: unknown };
  };
};

/** Includes `true` if a pattern has a predicate that does not take every value. */
export type IsPicky<P, Depth extends string = ''> =
  [P] extends [Unpicky] ? false
  : unknown extends P ? false
  : Depth extends DeepestSearch ? false
  : true extends PickyItself<Exclude<P, Unpicky>> ? true
  : IsPicky<Inside<Exclude<P, Unpicky>, Decoding | 'not' | 'some' | 'to'>, `${Depth}.`>;

type PickyItself<P> =
  P extends { readonly '~pattern': { readonly form: infer Form } } ?
    Form extends { predicate: infer Accepts } ?
      Narrower<Accepts>
    : false
  : P extends Function ?
    Read<P> extends infer Form extends AnyLeaf ?
      Narrower<Form['accepts']>
    : false
  : false;

type Narrower<Accepts> = unknown extends Accepts ? false : true;

/**
 * A search goes level by level, and stops after 256 for a variable whose type is recursive. It counts
 * them in dots, since each item added to a tuple would cost as much as all before it.
 */
type DeepestSearch = Fourfold<Fourfold<Fourfold<'....'>>>;

type Fourfold<Text extends string> = `${Text}${Text}${Text}${Text}`;

/** The keys at which a form holds patterns that are decoded. */
export type Decoding =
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

/** The patterns directly inside each of these. In a helper, they are under `Keys` of its form. */
type Inside<P, Keys> =
  P extends Primitive | Date | RegExp ? never
  : P extends { '~pattern': { form: infer Form } } ?
    P extends Function ?
      Form extends object ?
        At<Form, keyof Form & Keys>
      : never
    : At<P, Listed<P>> | Carrier<Form>
  : P extends Function | { '~standard': unknown } ? never
  : P extends Spread<infer Item> ? Known<Item>
  : P extends List ? At<P, number>
  : At<P, keyof P>;

/** One part of type `unknown` would swallow the others in their union. */
type At<Holder, Keys extends keyof Holder> =
  unknown extends Holder[Keys] ? { [Key in keyof Holder]: Known<Holder[Key]> }[Keys] : Holder[Keys];

type Known<P> = unknown extends P ? never : P;
