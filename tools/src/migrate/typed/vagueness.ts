import type { ObjectType, Type, TypeReference } from 'typescript';
import type { Span } from '../units.js';
import type { Questions } from './questions.js';

const DEEPEST = 3;

/** How deep the first `unknown` or `any` lies in the type of an expression: 0 if it is one, and `Infinity` if it has none. */
export function vagueDepth(name: string, span: Span, questions: Questions): number {
  const { ts, checker } = questions;
  const least = (types: readonly Type[], depth: number): number =>
    types.reduce((found, type) => Math.min(found, visit(type, depth)), Infinity);

  function visit(type: Type, depth: number): number {
    if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any)) return depth;
    if (type.isUnionOrIntersection()) return least(type.types, depth);
    if (depth === DEEPEST) return Infinity;
    const isWritten =
      (type.symbol?.flags ?? 0) & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.TypeLiteral);
    const isReference = (type as ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const parts = [
      ...(type.aliasTypeArguments ?? []),
      ...(isReference ? checker.getTypeArguments(type as TypeReference) : []),
      ...(isWritten ? type.getProperties().map((key) => checker.getTypeOfSymbol(key)) : []),
      ...type
        .getCallSignatures()
        .flatMap((each) => (each.typeParameters ? [] : [each.getReturnType()])),
    ];
    return Math.min(least(parts, depth + 1), least(type.getBaseTypes() ?? [], depth));
  }
  return visit(checker.getTypeAtLocation(questions.nodeAt(questions.fileNamed(name), span)), 0);
}
