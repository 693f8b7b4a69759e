import type { Node } from 'oxc-parser';
import { unwrap } from '../syntax/parse.js';

/** Whether the result of an expression is called on the spot. */
export function isCalled(node: Node, ancestors: readonly Node[]): boolean {
  const user = ancestors.findLast((each) => unwrap(each) !== node);
  return user?.type === 'CallExpression' && !user.optional && unwrap(user.callee) === node;
}

/** The parents in which a statement may run on from the one before it. */
const STATEMENT_LISTS = ['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase', 'TSModuleBlock'];

/** Whether an expression is the start of a statement, where a bracket would call the line before it. */
export function startsStatement(node: Node, ancestors: readonly Node[]): boolean {
  const index = ancestors.findLastIndex(
    ({ type, start }) => type === 'ExpressionStatement' || start < node.start,
  );
  return (
    ancestors[index]?.start === node.start &&
    STATEMENT_LISTS.includes((ancestors[index - 1] as Node).type)
  );
}
