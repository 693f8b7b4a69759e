import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';
import type { Program, Node as TypedNode, Type } from 'typescript';
import { compilerFor } from '../migrate/typed/compiler.js';
import { isPrimitive, type Checking } from '../migrate/typed/members.js';
import type { Node } from './nodes.js';

export interface Typed extends Checking {
  readonly program: Program;
  readonly nodeOf: (node: Node) => TypedNode;
  readonly typeOf: (node: Node) => Type;
}

export const NEEDS_TYPES = {
  needsTypes:
    "This rule needs type information. Parse the file with typescript-eslint's parser and `parserOptions: { projectService: true }`, or turn the rule off for it.",
};

/** Gives the types of a file. Where there are none it says so, once, at the first node that needs them. */
export function typesFor<Id extends string>(
  context: Readonly<TSESLint.RuleContext<Id | 'needsTypes', []>>,
): (at: Node) => Typed | undefined {
  const services = context.sourceCode.parserServices as
    Partial<ParserServicesWithTypeInformation> | undefined;
  let typed: Typed | false | undefined;
  return (at) => {
    if (typed !== undefined) return typed || undefined;
    const { program, esTreeNodeToTSNodeMap: nodes } = services ?? {};
    const compiler = program && compilerFor(context.physicalFilename);
    if (!program || !nodes || typeof compiler !== 'object') {
      context.report({ node: at, messageId: 'needsTypes' });
      typed = false;
      return undefined;
    }
    const checker = program.getTypeChecker();
    const nodeOf = (node: Node): TypedNode => nodes.get(node);
    typed = {
      ts: compiler.ts,
      program,
      checker,
      nodeOf,
      typeOf: (node): Type => checker.getTypeAtLocation(nodeOf(node)),
    };
    return typed;
  };
}

export const hasTypes = ({ sourceCode }: Readonly<TSESLint.RuleContext<string, []>>): boolean =>
  !!sourceCode.parserServices?.program;

export const isCallable = (type: Type): boolean =>
  type.getCallSignatures().length + type.getConstructSignatures().length > 0;

export const isList = (type: Type, typed: Typed): boolean =>
  !isPrimitive(type, typed) &&
  !(type.flags & typed.ts.TypeFlags.Any) &&
  typed.checker.isArrayLikeType(type);

/** Whether an object pattern can match the values of a type. */
export const isObject = (type: Type, typed: Typed): boolean =>
  !!(type.flags & (typed.ts.TypeFlags.Object | typed.ts.TypeFlags.Intersection)) &&
  !isPrimitive(type, typed) &&
  !isCallable(type) &&
  !isList(type, typed);
