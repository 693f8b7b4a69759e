import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';

/**
 * Code that runs as one unit, and so can hold a call's variables without another run overwriting them:
 * a function's body, or a module's. A parameter or a class's field has no such place.
 */
export type Owner = Node | undefined;

/** The owner of the code at `key` in `parent`, whose own owner is `outer`. */
export function ownerIn(parent: Node, key: string, outer: Owner): Owner {
  switch (parent.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return (key === 'body' && parent.body) || undefined;
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return key === 'value' ? undefined : outer;
    case 'StaticBlock':
    case 'TSModuleBlock':
      return parent;
    default:
      return outer;
  }
}

/** Declares variables at the end of their owner, where they cannot come before a directive. */
export function declareIn(source: MagicString, owner: Node, names: readonly string[]): void {
  const declaration = `;var ${names.join(', ')};`;
  if (owner.type === 'Program') {
    source.append(`\n${declaration}`);
  } else if (['BlockStatement', 'StaticBlock', 'TSModuleBlock'].includes(owner.type)) {
    source.prependRight(owner.end - 1, declaration);
  } else {
    source.appendRight(owner.start, '{ return ');
    source.prependLeft(owner.end, `${declaration} }`);
  }
}
