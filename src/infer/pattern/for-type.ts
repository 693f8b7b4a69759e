import type { BigIntClass } from '../read/classes.js';
import type { Opaque } from '../read/markers.js';
import type { AnyFunction, List, Primitive } from '../support/type-logic.js';
import type { AnyPattern } from './hint.js';

/**
 * A pattern for a `Type`: it may list fewer keys, but no wrong ones. Use it with `satisfies`; as an
 * annotation it hides which pattern a variable holds, so that narrows nothing.
 *
 * @example
 * interface User { name: string; role: 'admin' | 'guest' }
 * const admin = { role: 'admin' } as const satisfies Pattern<User>;
 */
export type Pattern<Type> =
  unknown extends Type ? AnyPattern
  : Opaque | { readonly '~standard': unknown } | Predicate<Type> | undefined | PatternFor<Type>;

/** `String` can be called too, but has a `prototype` of its own type. */
interface Predicate<Type> {
  (value: Type): unknown;
  readonly prototype?: undefined;
}

type PatternFor<Type> =
  Type extends Primitive ?
    Type | Statics<ConstructorOf<Type>> | (Type extends string ? RegExp : never)
  : Type extends AnyFunction ? Statics<FunctionConstructor>
  : Type extends List ? Statics<ArrayConstructor> | ItemPatterns<Type[number]>
  : | Statics<ObjectConstructor>
    | { readonly prototype: Type; readonly apply: unknown }
    | Extract<Type, Date>
    | ({ readonly [Key in keyof Type]?: Pattern<Type[Key]> } & NotCallable<Type>);

/** A constructor without its call signature, which would keep a predicate beside it from being typed. */
type Statics<Constructor> = { readonly [Key in keyof Constructor]: Constructor[Key] };

interface ItemPatterns<Item> extends ReadonlyArray<
  Pattern<Item> | { readonly '~spread': unknown }
> {}

/** Every function has a `name` and a `length`, and must not pass for an object pattern by them. */
type NotCallable<Type> = 'apply' extends keyof Type ? unknown : { readonly apply?: never };

type ConstructorOf<Type> =
  Type extends string ? StringConstructor
  : Type extends number ? NumberConstructor
  : Type extends boolean ? BooleanConstructor
  : Type extends bigint ? BigIntClass
  : Type extends symbol ? SymbolConstructor
  : never;

/** A pattern that matches nothing but a `Type`: it lists every key, optional ones too. */
export type Fits<Type> =
  unknown extends Type ? AnyPattern
  : | BuiltFor<Type>
    | { readonly '~standard': { readonly types?: { readonly input: Type } | undefined } }
    | ((value: unknown) => value is Type)
    | WholeType<Type, string | number | boolean | bigint | symbol>
    | (string extends Type ? RegExp : never)
    | FitsMember<Type>;

interface BuiltFor<Type> {
  (value: unknown): boolean;
  readonly '~pattern': { readonly type: Type };
}

/** The constructors of the primitives that `Type` has all of. */
type WholeType<Type, Each> =
  | (boolean extends Type ? BooleanConstructor : never)
  | (Each extends boolean ? never
    : Each extends Type ? ConstructorOf<Each>
    : never);

type FitsMember<Type> =
  Type extends Primitive ? Type
  : Type extends AnyFunction ? FunctionConstructor
  : Type extends List ? FitsList<Type>
  : | (abstract new (...args: never) => Type)
    | Extract<Type, Date>
    | (Record<string, unknown> extends Type ? FitsOpen<Type> : never)
    | (string extends keyof Type ? never : FitsFields<Type> & NotCallable<Type>);

/** `Object` fits a type that asks nothing of any key. */
type FitsOpen<Type> =
  unknown extends Type[keyof Type] ? ObjectConstructor
  : keyof Type extends never ? ObjectConstructor
  : never;

type FitsFields<Type, Keys extends keyof Type = keyof Type> = {
  readonly [Key in Keys & PropertyKey]: Fits<Type[Key]>;
};

type FitsList<Type extends List> =
  Type[number][] extends Type ?
    FitsItems<Type[number]> | (unknown extends Type[number] ? ArrayConstructor : never)
  : FitsTuple<Type>;

/** A spread may stand only for the open end of a tuple. */
type FitsTuple<Type extends List> = Readonly<{
  [At in keyof Type]: Fits<Type[At]> | (number extends At ? SpreadFor<Type[At]> : never);
}>;

interface FitsItems<Item> extends ReadonlyArray<Fits<Item> | SpreadFor<Item>> {}

interface SpreadFor<Item> {
  readonly '~spread': BuiltFor<Item>;
}
