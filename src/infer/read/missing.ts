import type { IfSame, List } from '../support/type-logic.js';
import type { Read } from './form.js';
import type { Opaque } from './markers.js';

/** Whether a pattern accepts a missing key: `boolean` if that depends on a variable's value, or on a schema. */
export type AcceptsMissing<P> = Accepts<P, boolean>;

/** Whether an array may end before this item. A bare `undefined` stands for an item that is there. */
export type MayBeAbsent<P> = P extends undefined ? false : Accepts<P, false>;

/** `IfSchema` is the answer for another library's schema whose input admits `undefined`. */
type Accepts<P, IfSchema> = FormAccepts<Read<P>, P, IfSchema>;

type FormAccepts<Form, P, IfSchema> =
  Form extends { literal: undefined } ? true
  : Form extends { anyOf: infer Patterns } ? SomeAccepts<Patterns, IfSchema>
  : Form extends { bind: unknown; pattern: infer Inner } ? Accepts<Inner, IfSchema>
  : Form extends { to: unknown; partial: infer From } ? Accepts<From, IfSchema> | false
  : Form extends { asked: true; shown: infer Input } ?
    undefined extends Input ?
      IfSchema
    : false
  : Opaque extends P ? IfSame<P, {}, false, boolean>
  : false;

type SomeAccepts<Patterns, IfSchema> =
  Patterns extends readonly [infer First, ...infer Others] ?
    [Accepts<First, IfSchema>] extends [true] ?
      true
    : Exclude<Accepts<First, IfSchema>, false> | SomeAccepts<Others, IfSchema>
  : Patterns extends List ? Accepts<Patterns[number], IfSchema> | false
  : never;
