import type { AcceptsMissing } from '../read/missing.js';
import type { Listed } from '../read/fields.js';
import type { List, NonObject } from '../support/type-logic.js';
import type { Built } from './built.js';
import type { Nullable, Optional } from './names.js';
import type { Wrapping } from './shapes.js';

/** The object pattern that `P` is or wraps, or `never`. `FieldsOf<DecoderOf<{ a: 1 }>>` is `{ a: 1 }`. */
export type FieldsOf<P> =
  P extends Function ?
    P extends Wrapping<infer Inner> ? FieldsOf<Inner>
    : P extends { '~pattern': { form: { same: infer Inner } } } ? FieldsOf<Inner>
    : P extends { '~pattern': { form: infer Form }; '~standard': unknown } ? FieldsFor<Form>
    : never
  : P extends NonObject | RegExp | Date | { '~standard': unknown; '~pattern'?: never } ? never
  : P;

/** Of a `SchemaOf<Type>` or a `Decoder<Input, Output>`, only the types of the keys are known. */
type FieldsFor<Form> =
  Form extends { type: infer Input extends object; decoded: infer Output } ?
    { readonly [Key in keyof Input]-?: Typed<Input, Key, { decoded: Output[Key & keyof Output] }> }
  : Form extends { type: infer Type extends object } ?
    { readonly [Key in keyof Type]-?: Typed<Type, Key, unknown> }
  : never;

type Typed<Holder, Key extends keyof Holder, More> =
  {} extends Pick<Holder, Key> ?
    More extends { decoded: infer Output } ?
      undefined extends Output ?
        Optional<Needed<Holder[Key], More>>
      : Built<{ anyOf: [undefined, Needed<Holder[Key], More>]; fallback: true }>
    : Optional<Needed<Holder[Key], More>>
  : Built<{ type: Holder[Key] } & More>;

type Needed<Type, More> = Built<
  More extends { decoded: infer Output } ?
    { type: Exclude<Type, undefined>; decoded: Exclude<Output, undefined> }
  : { type: Exclude<Type, undefined> }
>;

/** `unknown`, or a complaint for a pattern that has no `fields`. */
export type HavingFields<P> = [FieldsOf<P>] extends [never] ? NoFields : unknown;

type NoFields = {
  readonly 'is no object pattern, or has a rule around it that would be lost': never;
};

export type KeyIn<P> = Listed<FieldsOf<P>>;

/** What `pick` and `omit` make of an object pattern. */
export type Picked<Fields, Keys> = { [Key in keyof Fields as Key & Keys]: Fields[Key] } & {};

/** What `partial` makes of one. */
export type PartialPattern<Fields> = {
  [Key in keyof Fields]: Key extends Listed<Fields> ? Optional<Fields[Key]> : Fields[Key];
} & {};

/** What `required` makes of one. */
export type RequiredPattern<Fields> = {
  [Key in keyof Fields]: Key extends Listed<Fields> ? WithoutOptional<Fields[Key]> : Fields[Key];
} & {};

type WithoutOptional<P> =
  P extends { '~pattern': { form: infer Form }; apply: unknown } ?
    Form extends { same: infer Inner } ?
      Inner extends { '~pattern': { form: { anyOf: unknown } | { same: unknown } } } ?
        WithoutOptional<Inner>
      : P
    : Form extends { anyOf: [undefined, infer Inner] } ? WithoutOptional<Inner>
    : Form extends { anyOf: [undefined, null, infer Inner] } ? Nullable<WithoutOptional<Inner>>
    : Form extends { anyOf: infer Options extends List } ?
      true extends AcceptsMissing<P> ?
        Built<{ anyOf: EachWithout<Options> }>
      : P
    : P
  : P;

type EachWithout<Options> = {
  [At in keyof Options]: Options[At] extends undefined ? never : WithoutOptional<Options[At]>;
};
