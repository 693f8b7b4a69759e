import type { TSESTree } from '@typescript-eslint/utils';
import { exportAt } from './imports.js';
import { is, keyOf, unwrapped, type Node, type Source } from './nodes.js';

/** `match(value)`, `matcher<T>()` or `matchTag(value, key)`, in any of their forms. */
export interface Opening {
  readonly name: 'match' | 'matcher' | 'matchTag';
  readonly isExhaustive: boolean;
  readonly call: TSESTree.CallExpression;
}

const memberNamed = (node: Node, name: string): Node | undefined =>
  is(node, 'MemberExpression') && keyOf(node.property, node.computed) === name
    ? node.object
    : undefined;

export function openingOf(call: Node, source: Source): Opening | undefined {
  if (!is(call, 'CallExpression')) return undefined;
  const checked = memberNamed(call.callee, 'exhaustive');
  const start = checked ?? call.callee;
  const name = exportAt(
    (is(start, 'CallExpression') && memberNamed(start.callee, 'returns')) || start,
    source,
  );
  const isOpening = name === 'match' || name === 'matcher' || name === 'matchTag';
  return isOpening ? { name, isExhaustive: !!checked, call } : undefined;
}

export interface Case {
  readonly node: Node;
  /** An `otherwise` has none. */
  readonly pattern: Node | undefined;
  readonly hasCondition: boolean;
}

/** A case that is written in place. */
export function caseOf(given: Node, source: Source): Case | undefined {
  const node = unwrapped(given);
  if (is(node, 'ArrayExpression')) {
    const [pattern] = node.elements;
    return pattern ? { node, pattern, hasCondition: false } : undefined;
  }
  if (!is(node, 'CallExpression')) return undefined;
  const name = exportAt(node.callee, source);
  if (name === 'otherwise') return { node, pattern: undefined, hasCondition: false };
  const [pattern] = node.arguments;
  return name === 'is' && pattern
    ? { node, pattern, hasCondition: node.arguments.length > 2 }
    : undefined;
}
