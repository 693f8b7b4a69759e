import { parseSync, type Comment, type Expression, type Node, type Program } from 'oxc-parser';

export interface Parsed {
  readonly program: Program;
  readonly comments: () => readonly Comment[];
}

/** JavaScript files may hold JSX. TypeScript files may not, as it would clash with `<T>value`. */
function languageOf(id: string): 'dts' | 'ts' | 'tsx' | 'jsx' {
  if (/\.d\.[cm]?ts$/.test(id)) return 'dts';
  const extension = /\.[cm]?(tsx?)(?:$|[?&#])/.exec(id)?.[1];
  return extension === 'ts' || extension === 'tsx' ? extension : 'jsx';
}

/** The syntax tree of a module, or its first syntax error. Without its types, it is quicker to make. */
export function parseModule(
  code: string,
  id: string,
  astType: 'js' | 'ts',
): Parsed | { error: string; at: number } {
  // Not `rawTransfer`: its 2 GB buffer sets off a full collection of the bundler's heap, which costs more than it saves.
  const result = parseSync(id, code, { lang: languageOf(id), sourceType: 'unambiguous', astType });
  const [error] = result.errors;
  if (error) return { error: error.message, at: error.labels[0]?.start ?? 0 };
  return { program: result.program, comments: () => result.comments };
}

/** An expression without the brackets and type assertions around it, which do nothing at run time. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression);
    default:
      return node;
  }
}

export type FunctionLiteral = Extract<Expression, { params: unknown }>;

/** The function that an expression writes out in place, if it does. */
export function functionLiteral(node: Node): FunctionLiteral | undefined {
  const inner = unwrap(node);
  return inner.type === 'ArrowFunctionExpression' || inner.type === 'FunctionExpression'
    ? inner
    : undefined;
}

/** How many of its two arguments a handler can see. Only an arrow that is written in place is sure to see fewer. */
export function argumentsSeenBy(handler: Node): number {
  const literal = functionLiteral(handler);
  if (literal?.type !== 'ArrowFunctionExpression') return 2;
  return literal.params[0]?.type === 'RestElement' ? 2 : Math.min(literal.params.length, 2);
}

/** The key of a property or member, if it is written as a name or a literal. */
export function staticKey(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Identifier' && !computed) return key.name;
  const isText =
    key.type === 'Literal' && (typeof key.value === 'string' || typeof key.value === 'number');
  return isText ? String(key.value) : undefined;
}
