import type { ListOf } from 'ts-toolbelt/out/Union/ListOf.js';
import type { WhenThere } from '../support/type-logic.js';
import type { Carrier, Opaque } from './markers.js';

/** The keys written in an object pattern, without those that `...p` copied there. */
export type Listed<P> =
  P extends Opaque ? Exclude<keyof P, '~pattern' | '~standard' | typeof Symbol.iterator> : keyof P;

/** The listed keys as a tuple. The compiler keeps one for each set of keys in a program. */
export type ListedKeys<P> = ListOf<Listed<P>>;

/** The pattern that was spread into an object pattern, or `never`. */
export type RestOf<P> = P extends { '~pattern': { form: infer Form } } ? Carrier<Form> : never;

/** The keys of all members. `KeysOf<{ a: 1 } | { b: 2 }>` is `'a' | 'b'`. */
export type KeysOf<Value> = Value extends unknown ? keyof Value : never;

/** What a key holds when it is there. `Present<{ a?: 1 }, 'a'>` is `1`, or `1 | undefined`. */
export type Present<Value, Key extends keyof Value> =
  Value extends Sure<Key, unknown> ? Value[Key] : WhenThere<Required<Value>[Key]>;

/**
 * `Value` with the keys of `Patch` replaced, as one plain object type. A class with private members
 * cannot be copied, and is intersected. `Put<{ a?: 1 | 2; b: 3 }, { a: 1 }>` is `{ a: 1; b: 3 }`.
 */
export type Put<Value, Patch> =
  Copy<Value & Patch, Value, Patch> extends infer Result ?
    [Result] extends [Value] ?
      Result
    : Value & Patch
  : never;

type Copy<Keys, Value, Patch> = {
  [Key in keyof Keys]: Key extends keyof Patch ? Patch[Key] : Value[Key & keyof Value];
} & {};

/**
 * A key that is there, and one that may be missing. `Record` would not do for the first: the
 * compiler takes a `Record<string, T>` for a `Record<'a', T>`.
 */
export type Sure<Key extends PropertyKey, Type> = { readonly [Name in Key]: Type };
export type Maybe<Key extends PropertyKey, Type> = { readonly [Name in Key]?: Type };
