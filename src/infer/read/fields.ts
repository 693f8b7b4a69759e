import type { ListOf } from 'ts-toolbelt/out/Union/ListOf.js';
import type { Flat, IfSame, NonObject, WhenThere } from '../support/type-logic.js';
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
  Value extends Written ? Copy<Value & Writable<Value, Patch>, Patch>
  : Value extends Copyable<Value> ? Copy<Value & Writable<Value, Patch>, Patch>
  : Value & Writable<Value, Patch>;

/** A type that is no class or interface. Asking this looks at none of its keys, where `Copyable` looks at all. */
export type Written = { readonly [key: symbol]: unknown };

/** A supertype of `Value` if a copy of its keys would be one, and otherwise `never`. */
type Copyable<Value> = { [Key in keyof Value]: never } extends Value ? unknown : never;

/** A key is read-only only where all sides say so. Under a writable index signature, this one must not. */
type Writable<Value, Patch> =
  string extends keyof Value ?
    IfSame<Readonly<Value>, Flat<Value>, Patch, { -readonly [Key in keyof Patch]: Patch[Key] }>
  : Patch;

type Copy<Merged, Patch> = {
  [Key in keyof Merged]: Key extends keyof Patch ? Patch[Key] : Merged[Key];
} & {};

/**
 * A key that is there, and one that may be missing. `Record` would not do for the first: the
 * compiler takes a `Record<string, T>` for a `Record<'a', T>`.
 */
export type Sure<Key extends PropertyKey, Type> = { readonly [Name in Key]: Type };
export type Maybe<Key extends PropertyKey, Type> = { readonly [Name in Key]?: Type };

/** What a key holds, in the members that declare it; in one that declares none, anything. */
export type FieldOf<Value, Key, IfMissing = never> =
  Value extends NonObject ? never
  : Key extends keyof Value ?
    Value extends Sure<Key, unknown> ?
      Value[Key]
    : Present<Value, Key> | IfMissing
  : keyof Value extends never ? unknown
  : IfMissing;
