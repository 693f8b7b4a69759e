import type { Type, TypeChecker } from 'typescript';
import type { Api } from './instances.js';

/** A compiler, and its view of one program. */
export interface Checking {
  readonly ts: Api;
  readonly checker: TypeChecker;
}

/** The members of a union, with a type parameter taken for its constraint. */
export function membersOf(type: Type, { checker }: Checking): readonly Type[] {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
}

export function isPrimitive(type: Type, checking: Checking): boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike, ESSymbolLike, VoidLike, Null } =
    checking.ts.TypeFlags;
  const flags = StringLike | NumberLike | BigIntLike | BooleanLike | ESSymbolLike | VoidLike | Null;
  return type.isIntersection()
    ? type.types.some((part) => isPrimitive(part, checking))
    : !!(type.flags & flags);
}
