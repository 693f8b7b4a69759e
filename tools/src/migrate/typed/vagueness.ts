import type { Type } from 'typescript';
import { stepsInto } from './outline.js';
import type { Questions } from './questions.js';

const DEEPEST = 3;

/** How deep the first `unknown` or `any` lies in a type: 0 if it is one, and `Infinity` if it has none. */
export function vagueDepth(root: Type, questions: Questions): number {
  const { ts } = questions;
  const least = (types: readonly Type[], depth: number): number =>
    types.reduce((found, type) => Math.min(found, visit(type, depth)), Infinity);

  function visit(type: Type, depth: number): number {
    if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any)) return depth;
    if (type.isUnionOrIntersection()) return least(type.types, depth);
    if (depth === DEEPEST) return Infinity;
    const parts = [
      ...(type.aliasTypeArguments ?? []),
      ...stepsInto(type, questions).map(([, part]) => part),
    ];
    return Math.min(least(parts, depth + 1), least(type.getBaseTypes() ?? [], depth));
  }
  return visit(root, 0);
}
