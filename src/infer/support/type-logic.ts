import type { Equals } from 'ts-toolbelt/out/Any/Equals.js';
import type { Primitive } from 'ts-toolbelt/out/Misc/Primitive.js';

export type { Primitive };

export type AnyFunction = (...args: never) => unknown;

export type List = readonly unknown[];

/** What an object pattern never matches. */
export type NonObject = Primitive | List | Function;

/** `Then` if the two are the very same type, else `Else`. Unlike `extends`, it tells `any` apart. */
export type IfSame<Left, Right, Then, Else> =
  [Left, Right] extends [infer A, infer B] ?
    Equals<A, B> extends 1 ?
      Then
    : Else
  : never;

/** `Type`, unless that is `never`. `Or<never, 1>` is `1`. */
export type Or<Type, Fallback> = [Type] extends [never] ? Fallback : Type;

/** Includes `true` for a union. `IsUnion<1 | 2>` is `true`. */
export type IsUnion<Type, Whole = Type> =
  Type extends unknown ?
    NoInfer<Whole> extends Type ?
      false
    : true
  : never;

/** One plain object type, for hovers. `Flat<{ a: 1 } & { b: 2 }>` is `{ a: 1; b: 2 }`. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** `Part`, made assignable to `Whole` if it is not. `Within<'a', string>` is `'a'`. */
export type Within<Part, Whole> = Part extends Whole ? Part : Whole & Part;

/** `unknown` in place of `any`. */
export type NoAny<Type> = unknown extends Type ? unknown : Type;

/** What an optional key or item of a `Type` may hold. That depends on `exactOptionalPropertyTypes`. */
export type WhenThere<Type> = [undefined] extends [1?] ? Type | undefined : Type;

/**
 * Whether a primitive type has exactly one value, which rules out wide and template types.
 * `IsUnit<'a'>` is `true`, with a brand or without; `IsUnit<string>` is `false`.
 */
export type IsUnit<Type> =
  Type extends PropertyKey ?
    {} extends Record<Type, 1> ?
      IsBrandedLiteral<Type>
    : true
  : Type extends bigint ? IsBigIntUnit<Type>
  : true;

/** As a key, a wide type makes an index signature, and a branded literal makes nothing at all. */
type IsBrandedLiteral<Type extends PropertyKey> =
  Record<Type, 1> extends { [key: PropertyKey]: never } ? true : false;

/** Two different literals have no value in common. */
type IsBigIntUnit<Type> =
  Type & 0n extends never ? true
  : Type & 1n extends never ? true
  : false;

/** `Type` with the unions that `NoInfer` hides laid open. */
export type Revealed<Type> = Type extends unknown ? RevealedMember<Type>['type'] : never;

/** Inference into a union looks through `NoInfer`. In a box, the answer is remembered for each member. */
export type RevealedMember<Member> =
  Member extends infer Inner | { '~unmatched': never } ? { type: Inner } : never;

/** Surely no `NonObject`. Asking this of a whole union costs less than sorting its members. */
export type OnlyObjects = object & { readonly length?: never };
