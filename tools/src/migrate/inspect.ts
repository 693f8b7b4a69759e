// Questions about the syntax of ts-pattern code.
import type { Node } from 'oxc-parser';
import type { Names } from '../syntax/names.js';
import { unwrap, type FunctionLiteral } from '../syntax/parse.js';
import { walk } from '../syntax/walk.js';

/** Whether a node, or any inside it, passes a test. */
export function contains(node: Node, test: (inner: Node) => boolean): boolean {
  let found = false;
  walk(node, (inner) => {
    found ||= test(inner);
    return found ? [] : undefined;
  });
  return found;
}

/** The member of `P` that an expression or a type's name is. */
export const memberOfP = (node: Node, names: Names): string | undefined =>
  /^(?:P|Pattern)\.(\w+)$/.exec(names.exportAt(node) ?? '')?.[1];

/** The member of `P` at which a chain of calls and methods starts. */
export function rootOf(expression: Node, names: Names): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'CallExpression') return rootOf(node.callee, names);
  return (
    memberOfP(node, names) ??
    (node.type === 'MemberExpression' ? rootOf(node.object, names) : undefined)
  );
}

export const isBuiltWithP = (node: Node, names: Names): boolean => !!rootOf(node, names);

/** Whether an expression is built with `P`, or is an object or array written around something that is. */
export function isPatternSyntax(expression: Node, names: Names): boolean {
  const node = unwrap(expression);
  if (node.type === 'ObjectExpression')
    return node.properties.some((each) => isPatternSyntax(each, names));
  if (node.type === 'ArrayExpression')
    return node.elements.some((each) => each && isPatternSyntax(each, names));
  if (node.type === 'Property') return isPatternSyntax(node.value, names);
  return node.type === 'SpreadElement'
    ? isPatternSyntax(node.argument, names)
    : isBuiltWithP(node, names);
}

/** How many arguments a function can see. */
export function arityOf(literal: FunctionLiteral): number {
  const seesAll =
    literal.params.some(
      (each) => each.type === 'RestElement' || ('name' in each && each.name === 'this'),
    ) ||
    (literal.type !== 'ArrowFunctionExpression' &&
      contains(literal, (node) => node.type === 'Identifier' && node.name === 'arguments'));
  return seesAll ? Infinity : literal.params.length;
}

/** Whether the node at `key` of `parent` is a name that refers to nothing in scope, as a member's is. */
export function isLabel(parent: Node, key: string): boolean {
  if (key === 'property' || key === 'key') return !('computed' in parent && parent.computed);
  return (
    key === 'label' ||
    key === 'imported' ||
    key === 'exported' ||
    (key === 'right' && parent.type === 'TSQualifiedName')
  );
}
