import { AST_NODE_TYPES as Type, type TSESTree } from '@typescript-eslint/types';
import { _, anyOf, bind, match, matches, otherwise } from 'casewise';
import { expectType } from 'tsd';

export const complaintAbout = (node: TSESTree.Node) =>
  match(node)(
    [
      {
        type: Type.CallExpression,
        callee: {
          type: Type.MemberExpression,
          object: { type: Type.Identifier, name: 'console' },
          property: { type: Type.Identifier, name: bind('method') },
        },
      },
      (call, { method }) => `console.${method} with ${call.arguments.length} arguments`,
    ],
    [
      { type: Type.BinaryExpression, operator: anyOf('==', '!=') },
      ({ operator }) => `${operator} instead of ${operator}=`,
    ],
    [
      { type: Type.VariableDeclaration, kind: 'var', declarations: [bind('first'), ..._] },
      (_declaration, { first }) => `var ${first.id.type}`,
    ],
    [{ type: Type.DebuggerStatement }, (found) => expectType<TSESTree.DebuggerStatement>(found)],
    otherwise((other) => void other.loc.start.line),
  );

export const nameOf = (node: TSESTree.Node) =>
  matches({ type: Type.Identifier }, node) ? node.name : undefined;

export const misspelt = (node: TSESTree.Node) =>
  match(node)(
    // @ts-expect-error -- no such key
    [{ type: Type.Identifier, nmae: 'x' }, () => true],
    otherwise(() => false),
  );
