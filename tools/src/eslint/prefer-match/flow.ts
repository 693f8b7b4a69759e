// What some statements do that they could not do from inside a function of their own.
import type { TSESTree } from '@typescript-eslint/utils';
import { childrenOf, holds, is, isFunction, type Node, type Source } from '../nodes.js';

/** The nodes that run as part of a statement. What is inside a nested function does not, but its key may. */
export function ownNodes(root: Node, source: Source): Node[] {
  const found = [root];
  for (const node of found) if (!isFunction(node)) found.push(...childrenOf(node, source));
  return found;
}

const isLoop = (node: Node): boolean =>
  is(
    node,
    'ForStatement',
    'ForInStatement',
    'ForOfStatement',
    'WhileStatement',
    'DoWhileStatement',
  );

/** The statement that a `break` or a `continue` ends. */
export function targetOf(jump: TSESTree.BreakStatement | TSESTree.ContinueStatement): Node {
  const isTarget = (node: Node): boolean =>
    jump.label
      ? is(node, 'LabeledStatement') && node.label.name === jump.label.name
      : isLoop(node) || (is(jump, 'BreakStatement') && is(node, 'SwitchStatement'));
  let node: Node = jump.parent;
  while (!isTarget(node) && node.parent) node = node.parent;
  return node;
}

/** Whether some statements are sure to return or throw. */
export function endsAbruptly(statements: readonly Node[], source: Source): boolean {
  const last = statements.findLast((each) => !is(each, 'EmptyStatement'));
  const ends = (node: Node | null): boolean => !!node && endsAbruptly([node], source);
  if (is(last, 'BlockStatement')) return endsAbruptly(last.body, source);
  if (is(last, 'IfStatement')) return ends(last.consequent) && ends(last.alternate);
  if (is(last, 'TryStatement'))
    return ends(last.block) && (!last.handler || ends(last.handler.body));
  if (is(last, 'SwitchStatement')) {
    const isLeft = ownNodes(last, source).some(
      (node) => is(node, 'BreakStatement') && targetOf(node) === last,
    );
    return (
      !isLeft &&
      last.cases.some(({ test }) => !test) &&
      endsAbruptly(last.cases.at(-1)?.consequent ?? [], source)
    );
  }
  return is(last, 'ReturnStatement', 'ThrowStatement');
}

/** Whether a node of `statement` would mean something else, or nothing, in a handler. */
export function needsItsFunction(node: Node, statement: Node): boolean {
  if (is(node, 'BreakStatement', 'ContinueStatement')) return !holds(statement, targetOf(node));
  if (is(node, 'VariableDeclaration')) return node.kind !== 'let' && node.kind !== 'const';
  if (is(node, 'ForOfStatement')) return node.await;
  if (is(node, 'CallExpression'))
    return is(node.callee, 'Identifier') && node.callee.name === 'eval';
  return is(node, 'AwaitExpression', 'YieldExpression');
}
