import type { CallExpression, Node } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import type { Names } from '../syntax/names.js';
import { staticKey, unwrap } from '../syntax/parse.js';

export interface CaseSyntax {
  readonly node: Node;
  /** `otherwise` has none. */
  readonly pattern: Node | undefined;
  readonly condition: Node | undefined;
  readonly handler: Node;
}

export interface TagEntry {
  readonly node: Node;
  /** A name, or the expression in brackets that gives one. */
  readonly key: string | Node;
  readonly handler: Node;
}

/** A call of the library, taken apart. */
export type CallSyntax =
  | { readonly kind: 'match'; readonly value: Node; readonly cases: readonly CaseSyntax[] }
  | { readonly kind: 'matches'; readonly value: Node; readonly pattern: Node }
  | {
      readonly kind: 'matchTag';
      readonly value: Node;
      readonly key: string;
      readonly table: readonly TagEntry[];
      readonly fallback: Node | undefined;
    };

function argumentsOf(call: CallExpression, name: string, ...counts: number[]): Node[] {
  if (call.arguments.some(({ type }) => type === 'SpreadElement'))
    throw new LeftAlone(`an array is spread into ${name}`);
  if (counts.length && !counts.includes(call.arguments.length))
    throw new LeftAlone(`${name} has the wrong number of arguments`);
  return call.arguments;
}

function asCall(expression: Node): CallExpression | undefined {
  const node = unwrap(expression);
  return node.type === 'CallExpression' && !node.optional ? node : undefined;
}

/** Whether an expression is `match`, with any of `.returns()` and `.exhaustive` after it. */
function isMatch(expression: Node, names: Names): boolean {
  const node = unwrap(expression);
  if (
    node.type === 'MemberExpression' &&
    !node.optional &&
    staticKey(node.property, node.computed) === 'exhaustive'
  ) {
    return isMatch(node.object, names);
  }
  const call = asCall(node);
  return call
    ? !call.arguments.length && names.exportAt(call.callee) === 'match.returns'
    : names.exportAt(node) === 'match';
}

/** Whether a call is the first of two: `match(value)` or `matchTag(value, key)`. */
export const isOpening = (call: CallExpression, names: Names): boolean =>
  isMatch(call.callee, names) || names.exportAt(call.callee) === 'matchTag';

const isItem = (element: Node | null | undefined): element is Node =>
  !!element && element.type !== 'SpreadElement';

function readCase(expression: Node, index: number, names: Names): CaseSyntax {
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression' && node.elements.length === 2) {
    const [pattern, handler] = node.elements;
    if (isItem(pattern) && isItem(handler)) return { node, pattern, condition: undefined, handler };
  }
  const call = asCall(node);
  const name = call && names.exportAt(call.callee);
  if (call && name === 'otherwise') {
    return {
      node,
      pattern: undefined,
      condition: undefined,
      handler: argumentsOf(call, name, 1)[0] as Node,
    };
  }
  if (call && name === 'is') {
    const [pattern, ...others] = argumentsOf(call, name, 2, 3);
    const handler = others.pop() as Node;
    return { node, pattern, condition: others[0], handler };
  }
  throw new LeftAlone(`case ${index + 1} is not written in place as a pair, is() or otherwise()`);
}

function readTable(expression: Node): TagEntry[] {
  const table = unwrap(expression);
  if (table.type !== 'ObjectExpression') throw new LeftAlone('the table is not written in place');
  return table.properties.map((entry) => {
    if (entry.type === 'SpreadElement' || entry.method || entry.kind !== 'init') {
      throw new LeftAlone('the table has a spread, a method or an accessor');
    }
    const key = staticKey(entry.key, entry.computed);
    if (key === '__proto__') throw new LeftAlone('the table has the key __proto__');
    // The error for calling it would name it after its key.
    if (unwrap(entry.value).type === 'ClassExpression') throw new LeftAlone('a handler is a class');
    return { node: entry, key: key ?? entry.key, handler: entry.value };
  });
}

/** The parts of a call that the plug-in is for. If it cannot be compiled, this throws `LeftAlone`. */
export function readCall(call: CallExpression, names: Names): CallSyntax | undefined {
  if (call.optional) return undefined;
  if (names.exportAt(call.callee) === 'matches') {
    const [pattern, value] = argumentsOf(call, 'matches', 2) as [Node, Node];
    return { kind: 'matches', pattern, value };
  }
  const opening = asCall(call.callee);
  if (!opening || !isOpening(opening, names)) return undefined;
  if (isMatch(opening.callee, names)) {
    const cases = argumentsOf(call, 'the cases').map((each, index) => readCase(each, index, names));
    return { kind: 'match', value: argumentsOf(opening, 'match', 1)[0] as Node, cases };
  }
  const [value, keyNode] = argumentsOf(opening, 'matchTag', 2) as [Node, Node];
  const key = staticKey(unwrap(keyNode), true);
  if (key === undefined) throw new LeftAlone('the key is not a literal');
  const [table, fallback] = argumentsOf(call, 'the call with the table', 1, 2) as [Node, Node?];
  return { kind: 'matchTag', value, key, table: readTable(table), fallback };
}
