import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Node = TSESTree.Node;
export type Source = Readonly<TSESLint.SourceCode>;

type Kind = `${Node['type']}`;
type Of<Name extends Kind, Each = Node> = Each extends Node
  ? `${Each['type']}` extends Name
    ? Each
    : never
  : never;

/** Tells a node's type by its name, so that the plug-in needs nothing of typescript-eslint at run time. */
export const is = <const Name extends Kind>(
  node: Node | null | undefined,
  ...kinds: Name[]
): node is Of<Name> => !!node && (kinds as string[]).includes(node.type);

export const isFunction = (
  node: Node,
): node is Of<'ArrowFunctionExpression' | 'FunctionExpression' | 'FunctionDeclaration'> =>
  is(node, 'ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration');

/** An expression without the assertions around it. */
export const unwrapped = (node: Node): Node =>
  is(node, 'TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression')
    ? unwrapped(node.expression)
    : node;

export const holds = (outer: Pick<Node, 'range'>, inner: Pick<Node, 'range'>): boolean =>
  outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];

export function childrenOf(node: Node, source: Source): Node[] {
  const keys = source.visitorKeys[node.type] ?? [];
  return keys
    .flatMap((key) => (node as unknown as Record<string, Node | (Node | null)[] | null>)[key] ?? [])
    .filter((child) => !!child);
}

export function variableOf(
  name: TSESTree.Identifier,
  source: Source,
): TSESLint.Scope.Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(name); scope; scope = scope.upper) {
    const variable = scope.set.get(name.name);
    if (variable) return variable;
  }
  return undefined;
}

/** The key of a property or member, if it is written out. */
export function keyOf(key: Node, computed: boolean): string | undefined {
  if (is(key, 'Identifier')) return computed ? undefined : key.name;
  return is(key, 'Literal') ? String(key.value) : undefined;
}

/** The value of a primitive that is written out, in a box. */
export function literalOf(given: Node): [unknown] | undefined {
  const node = unwrapped(given);
  if (is(node, 'Literal')) return 'regex' in node ? undefined : [node.value];
  if (is(node, 'TemplateLiteral'))
    return node.expressions.length ? undefined : [node.quasis[0]?.value.cooked];
  const isNegative =
    is(node, 'UnaryExpression') && node.operator === '-' && is(node.argument, 'Literal');
  const [number] = (isNegative && literalOf(node.argument)) || [];
  return typeof number === 'number' || typeof number === 'bigint' ? [-number] : undefined;
}

export const indentOf = (node: Node, source: Source): string =>
  /^\s*/.exec(source.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
