import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import { walk } from '../syntax/walk.js';

/**
 * The code around a node that runs as one unit, and so can hold a call's variables without another run
 * overwriting them: a function's body, or a module's. A parameter or a class's field has no such place.
 */
export function ownerOf(node: Node, ancestors: readonly Node[]): Node | undefined {
  for (let index = ancestors.length - 1; index >= 0; index--) {
    const parent = ancestors[index] as Node;
    const child = ancestors[index + 1] ?? node;
    switch (parent.type) {
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return child === parent.body ? child : undefined;
      case 'AccessorProperty':
      case 'PropertyDefinition':
        if (child === parent.value) return undefined;
        break;
      case 'StaticBlock':
      case 'TSModuleBlock':
        return parent;
      default:
    }
  }
  return ancestors[0];
}

const NEWER_SYNTAX = new Set([
  'ArrowFunctionExpression',
  'JSXElement',
  'JSXFragment',
  'ObjectPattern',
]);

/**
 * How a module's functions are to declare variables. React Compiler gives up on a `var`, but a module that
 * has been compiled to ES5 must stay so.
 */
export function keywordFor(program: Node): 'let' | 'var' {
  let isNewer = false;
  const visit = (node: Node): void => {
    isNewer ||=
      NEWER_SYNTAX.has(node.type) || (node.type === 'VariableDeclaration' && node.kind !== 'var');
  };
  walk(program, visit, () => !isNewer);
  return isNewer ? 'let' : 'var';
}

/** Declares variables in their owner. In a function they come first, after any directive. */
export function declareIn(
  source: MagicString,
  owner: Node,
  names: readonly string[],
  keyword: string,
): void {
  const list = names.join(', ');
  if (owner.type === 'Program') {
    source.append(`\n;var ${list};`);
  } else if (owner.type === 'BlockStatement') {
    const directive = owner.body.findLast(
      (each) => 'directive' in each && typeof each.directive === 'string',
    );
    source.appendLeft(
      directive?.end ?? owner.start + 1,
      `${directive ? ';' : ''}${keyword} ${list};`,
    );
  } else if (owner.type === 'StaticBlock' || owner.type === 'TSModuleBlock') {
    source.prependRight(owner.end - 1, `;var ${list};`);
  } else {
    source.appendRight(owner.start, `{ let ${list}; return `);
    source.prependLeft(owner.end, ' }');
  }
}
