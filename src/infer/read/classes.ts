import type { IfSame, Or } from '../support/type-logic.js';

/** Anything that can stand on the right of `instanceof`, private constructors included. */
export type Class = Function;

/** The instances of a class. Type parameters come out as `any` here, which suits comparisons. */
export type LooseInstance<Constructor> = Or<
  DeclaredInstance<Constructor>,
  Constructed<Constructor>
>;

/** The type that a class gives for all of its instances, or `never`. Node's `Buffer` has its own way. */
type DeclaredInstance<Constructor> =
  Constructor extends { isBuffer(value: unknown): value is infer Instance } ? Instance
  : Constructor extends { prototype: infer Instance } ?
    unknown extends Instance ?
      never
    : Instance
  : never;

type Constructed<Constructor> =
  Constructor extends abstract new (...args: never) => infer Instance ? Instance : object;

/** The instances of a class, free of `any`. `InstanceOf<typeof Map>` is `Map<unknown, unknown>`. */
export type InstanceOf<Constructor> =
  Constructor extends MapConstructor ? Map<unknown, unknown>
  : Constructor extends ArrayConstructor ? unknown[]
  : Constructor extends abstract new (...args: never) => infer Instance ? Instance
  : LooseInstance<Constructor>;

/** Whether a type is `Error` or a subclass. A `name` and a `message` alone do not make one. */
export type IsError<Type> =
  Type extends Error ?
    'stack' extends keyof Type ?
      true
    : false
  : false;

/** Whether it also adds nothing to `Error`, and so looks like every other that adds nothing. */
export type IsBareError<Type> =
  Type extends unknown ?
    Error extends Type ?
      IsError<Type>
    : false
  : never;

/**
 * The values that a class is sure to match. One that adds nothing to `Error` is sure of none. One
 * that merely has no more than an error has, such as a `name`, is sure of no error.
 */
export type ClassCoverage<Constructor, Instance = DeclaredInstance<Constructor>> =
  true extends IsBareError<Instance> ? IfSame<Constructor, ErrorConstructor, Error, never>
  : Error extends Instance ? Instance & object & { stack?: never }
  : Instance & object;

/** `BigInt`. Its own type is missing where `lib` is below ES2020, and a missing type would pass for every class. */
export type BigIntClass =
  typeof globalThis extends { BigInt: infer Constructor } ? Constructor : never;
