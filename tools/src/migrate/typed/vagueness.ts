import type { ObjectType, Type, TypeReference } from 'typescript';
import type { Span } from '../units.js';
import type { Questions } from './questions.js';

const DEEPEST = 3;

/** Whether the type of an expression is `unknown` or `any`, or has one in its results, arguments or written keys. */
export function isVague(name: string, span: Span, questions: Questions): boolean {
  const { ts, checker } = questions;
  const visit = (type: Type, depth: number): boolean => {
    if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any)) return true;
    if (type.isUnionOrIntersection()) return type.types.some((member) => visit(member, depth));
    if (depth === DEEPEST) return false;
    const isWritten =
      (type.symbol?.flags ?? 0) & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.TypeLiteral);
    const parts = [
      ...(type.aliasTypeArguments ?? []),
      ...((type as ObjectType).objectFlags & ts.ObjectFlags.Reference
        ? checker.getTypeArguments(type as TypeReference)
        : []),
      ...(isWritten ? type.getProperties().map((key) => checker.getTypeOfSymbol(key)) : []),
      ...type.getCallSignatures().map((signature) => signature.getReturnType()),
    ];
    return parts.some((part) => visit(part, depth + 1));
  };
  return visit(checker.getTypeAtLocation(questions.nodeAt(questions.fileNamed(name), span)), 0);
}
