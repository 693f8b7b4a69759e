import type { IfSame, List } from '../support/type-logic.js';
import type { Read } from './form.js';
import type { AllListed, ListedOnly, Opaque } from './markers.js';

/** Whether a pattern accepts a missing key: `boolean` if that depends on a variable's value, or on a schema. */
export type AcceptsMissing<P> = Accepts<P, boolean>;

/** Whether an array may end before this item. A bare `undefined` stands for an item that is there. */
export type MayBeAbsent<P> = P extends undefined ? false : Accepts<P, false>;

/** `IfSchema` is the answer for another library's schema whose input admits `undefined`. */
type Accepts<P, IfSchema> =
  Opaque extends P ? IfSame<P, {}, false, boolean> : EachAccepts<P, IfSchema>;

type EachAccepts<P, IfSchema> =
  P extends MadeOptional ? true
  : P extends ListedOnly ? false
  : FormAccepts<Read<P>, IfSchema>;

interface MadeOptional {
  readonly '~pattern': { readonly form: { anyOf: readonly [undefined, ...List] } };
  readonly apply: unknown;
}

type FormAccepts<Form, IfSchema> =
  Form extends { literal: undefined } ? true
  : Form extends { anyOf: infer Patterns } ? SomeAccepts<Patterns, IfSchema>
  : Form extends { bind: unknown; pattern: infer Inner } ? Accepts<Inner, IfSchema>
  : Form extends { to: unknown; partial: infer From } ? Accepts<From, IfSchema> | false
  : Form extends { rescued: unknown } ? true
  : Form extends { asked: true; shown: infer Input } ?
    undefined extends Input ?
      IfSchema
    : false
  : false;

type SomeAccepts<Patterns, IfSchema> =
  Patterns extends readonly [undefined, ...List] ? true
  : Patterns extends List ?
    Accepts<Patterns[number], IfSchema> extends false ? false
    : true extends SureOf<Patterns, IfSchema> ? true
    : boolean
  : never;

/** Includes `true` if one of the alternatives is sure to be there, and to accept a missing key. */
type SureOf<Patterns extends List, IfSchema> =
  Patterns extends AllListed ? Accepts<Patterns[number], IfSchema>
  : {
      [At in keyof Patterns]: [At, Accepts<Patterns[At], IfSchema>] extends [string, true] ? true
      : false;
    }[number];
