import type { Equals } from 'ts-toolbelt/out/Any/Equals.js';
import type { Anything, Sealed } from './inference-control.js';
// The compiler puts off a conditional type whose subject is a user's type parameter, and what it has
// put off is of no use to a handler. These types give an answer even then. `Until` is a type that is
// known only at the call, such as the pattern: it keeps our own type parameters from counting as generic.

type Yes = { answer: true };
type No = { answer: false };

/** `true` or `false`, or `unknown` for a question that was put off, as nothing is inferred from that. */
type Settle<Question, Until> =
  Sealed<{ asked: Question }, Until> extends { asked: { answer: infer Answer } } ? Answer : never;

/** `true` if a type is surely `never`. `IsNever<T & string, 0>` is `unknown`. */
export type IsNever<Type, Until> = Settle<NoInfer<Type> extends never ? Yes : No, Until>;

/** `true` unless a type, or a member of it, is generic. `IsConcrete<T[], 0>` is `true`. */
export type IsConcrete<Type, Until> = Settle<NoInfer<Type> extends unknown ? Yes : No, Until>;

/**
 * `true` if two types are surely the very same. `extends` would not do: it can take `{ a?: 1 }` for a
 * member of a union in which `a` is always there.
 */
export type Same<Left, Right, Until> =
  Sealed<{ left: Left; right: Right }, Until> extends { left: infer A; right: infer B } ?
    Settle<Equals<A, B> extends 1 ? Yes : No, Until>
  : never;

/** `true` if every value of `Type` is surely a `Whole`. */
export type Fills<Type, Whole, Until> = Settle<[Type] extends [Whole] ? Yes : No, Until>;

/** Each concrete member in a box. A generic one stays a conditional type, which gives inference nothing. */
type Boxed<Type> = Type extends unknown ? { box: Box<Type> } : never;

/** Being invariant, it keeps a member from being dropped as a subtype of another. */
interface Box<in out Member> {
  member: Member;
}

/** The members of a union that are not generic. `ConcretePart<T | null, 0>` is `null`. */
export type ConcretePart<Type, Until> =
  Sealed<{ each: Boxed<Type> }, Until> extends { each: { box: infer Found } | Anything } ?
    Found extends Box<infer Member> ?
      Member
    : never
  : never;

/** The others, of which there must be one. Inference pairs off the members that two unions share. */
export type GenericPart<Type, Until> =
  Sealed<{ all: Type }, Until> extends { all: ConcretePart<Type, Until> | infer Others } ? Others
  : never;
