import type { OnlyLiterals } from '../cut/literals.js';
import type { WithAffix } from '../read/affix.js';
import type { RestOf } from '../read/fields.js';
import type { AnyLeaf, ReadSure } from '../read/form.js';
import type { IsUnit, List } from '../support/type-logic.js';

/**
 * What is left of a generic value, in terms that the compiler can apply to its constraint. A `T` that
 * is not nullish is a `T & {}`, and one that is no string is an `Exclude<T, string>`.
 */
export type SubtractGeneric<Value, Form, Taken = Covered<Form>> =
  unknown extends Taken ? never
  : WithoutNullish<Without<Value, Exclude<Taken, null | undefined>>, Taken>;

type Without<Value, Taken> = [Taken] extends [never] ? Value : Exclude<Value, Taken>;

type WithoutNullish<Value, Taken> =
  [Extract<Taken, null | undefined>] extends [never] ? Value
  : Value & ({} | Exclude<null | undefined, Taken>);

/** A type whose values a form is sure to match. `Covered<Read<{ a: 1 }>>` is `{ a: 1 }`. */
type Covered<Form> =
  Form extends 'any' ? unknown
  : Form extends { literal: infer Literal } ?
    IsUnit<Literal> extends true ?
      Literal
    : never
  : Form extends AnyLeaf ? Form['covers']
  : Form extends { pattern: infer Inner } ? Covered<ReadSure<Inner>>
  : Form extends { anyOf: infer Patterns extends List } ?
    OnlyLiterals<Patterns> extends true ?
      Patterns[number]
    : CoveredByAny<Patterns>
  : Form extends { object: infer Fields } ? CoveredObject<Fields>
  : Form extends { affix: infer Text; at: infer At } ? WithAffix<Text, At>
  : never;

type CoveredByAny<Patterns> =
  Patterns extends readonly [infer First, ...infer Others] ?
    Covered<ReadSure<First>> | CoveredByAny<Others>
  : never;

/** `{}` and `{ length: number }` would take in arrays and strings too. */
type CoveredObject<Fields> =
  [RestOf<Fields>] extends [never] ?
    [keyof Fields] extends ['length'] ?
      never
    : { -readonly [Key in keyof Fields]: Covered<ReadSure<Fields[Key]>> }
  : never;
