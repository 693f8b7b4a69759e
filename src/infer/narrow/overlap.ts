import type { Primitive } from '../support/type-logic.js';

/** The part of `Value` that can equal a primitive. `MeetLiteral<string | 1, 'a'>` is `'a'`. */
export type MeetLiteral<Value, Literal> =
  unknown extends Value ? Literal
  : Value extends Literal ? Value
  : Literal extends Value ? Literal
  : Value extends Primitive ? Value & Literal
  : never;

/** The part of `Value` that can be a `Shown`. `Meet<Error | 1, TypeError, …>` is the error. */
export type Meet<Value, Shown, Test, Open> =
  Value extends Test ? Value
  : Overlap<
      Value,
      Shown,
      Test extends Value ? true
      : Open extends 'classes' ? true
      : Open
    >;

type Overlap<Value, Type, Open> =
  Type extends Primitive ? MeetLiteral<Value, Type>
  : Type extends Value ? Type
  : Value extends Primitive ? never
  : true extends Open | Declares<Value, Type> ? Value & Type
  : never;

/** Whether `Value` has every key that `Type` needs, and no key at which the two cannot agree. */
type Declares<Value, Type> =
  Type extends Function ? false
  : { [Key in keyof Value]-?: never } extends Type ?
    true extends Clash<Value, Type, keyof Value & keyof Type> ?
      false
    : true
  : false;

type Clash<Value, Type, Key> =
  Key extends keyof Value & keyof Type ?
    [Value[Key] & Type[Key]] extends [never] ?
      true
    : false
  : never;
