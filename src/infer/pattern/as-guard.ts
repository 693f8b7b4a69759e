import type { InferForm } from '../narrow/from-unknown.js';
import type { Parsed, SelectForm, SelectGeneric } from '../narrow/narrow.js';
import type { Sure } from '../read/fields.js';
import type { SubtractForm } from '../subtract/subtract.js';
import type { ConcretePart, GenericPart, IsConcrete, IsNever } from '../support/generics.js';
import type { Vouched } from '../support/inference-control.js';
import type { IsUnion, IsUnit } from '../support/type-logic.js';
import type { Guard } from './built.js';

/**
 * Marks a value that passed a check which its type cannot express. It is what stops the compiler
 * from ruling that type out where the check fails: after `!integer(n)`, `n` is still a `number`.
 *
 * @example
 * const whole: (number & Checked)[] = [1, 1.5].filter(integer);
 */
export interface Checked {
  readonly '~checked': true;
}

/** What a pattern asserts as a type guard. `Guarded<string | 1, Read<StringConstructor>>` is `string`. */
export type Guarded<Value, Form, Until = Value> = Vouched<
  Vouched<GuardedNow<Value, Form, Until>, Value, Until>,
  Value,
  Form
>;

type GuardedNow<Value, Form, Until> =
  IsConcrete<Value, Until> extends true ? GuardedBy<Value, Form>
  : GuardedBy<ConcretePart<Value, Until>, Form> | GuardedGeneric<GenericPart<Value, Until>, Form>;

/** `Narrow`, in a form that the compiler can see is a `Value`. */
export type Asserted<Value, P> = Vouched<Parsed<Value, P>, Value, P>;

type GuardedGeneric<Value, Form> =
  [Uncovered<InferForm<Form>, Form>] extends [never] ? SelectGeneric<Value, Form>
  : SelectGeneric<Value, Form> & Checked;

type GuardedBy<Value, Form> =
  unknown extends Value ? InferForm<Form>
  : Mark<
      SelectForm<
        Value,
        Form,
        IsNever<SelectForm<Value, Form, false>, Form> extends true ? true : false
      >,
      Value,
      Form
    >;

/** Marks each narrowed type that would rule out a member of which some values do not match. */
type Mark<Narrowed, Value, Form> =
  Narrowed extends null | undefined ? Narrowed
  : IsNever<Uncovered<Extract<Value, Narrowed>, Form>, Form> extends true ? Narrowed
  : Narrowed & Checked;

type Uncovered<Value, Form> = true extends IsUnion<Form> ? Value : SubtractForm<Value, Form>;

/** The form of `has(...keys)`: an object pattern, if the keys are known. */
export type HasForm<Keys extends readonly PropertyKey[]> =
  number extends Keys['length'] ? { partial: {} }
  : true extends { [At in keyof Keys]: IsUnion<Keys[At]> | Wide<Keys[At]> }[number] ?
    { partial: {} }
  : { object: Record<Keys[number], Guard<{}>> };

type Wide<Key> = IsUnit<Key> extends true ? false : true;

/** The keys at which every `Type` has a value. `has` with only these matches every `Type`. */
export type NonNullishKeys<Type> = {
  [Key in keyof Type]-?: [Type] extends [Sure<Key, {}>] ? Key : never;
}[keyof Type] &
  keyof Type;

/** The form of `kind<Type>(tag)`. It covers `Type` only if that has just the one tag. */
export type KindForm<Type extends { kind: unknown }> =
  [IsUnion<Type['kind']>, IsUnit<Type['kind']>] extends [false, true] ? { guard: Type }
  : { type: Type };
