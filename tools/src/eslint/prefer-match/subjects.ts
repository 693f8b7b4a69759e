import type { TSESTree } from '@typescript-eslint/utils';
import { membersOf } from '../../migrate/typed/members.js';
import { quoteOf } from '../imports.js';
import { holds, is, keyOf, literalOf, variableOf, type Node, type Source } from '../nodes.js';
import { anyOfText, keyText } from '../patterns-for-type.js';
import { isObject, type Typed } from '../typed.js';
import { referencesIn, type Switch } from './read-switch.js';

/** What a match is given in place of the `switch`'s expression, and how the labels are then written. */
export interface Subject {
  readonly node: Node;
  /** The name under which handlers take it narrowed, if it has one. */
  readonly name: string | undefined;
  readonly patternOf: (labels: readonly Node[], use: (name: string) => string) => string;
}

/** The patterns for each result of `typeof`. */
const TYPES: Record<string, string[]> = {
  string: ['isString'],
  number: ['isNumber'],
  boolean: ['isBoolean'],
  bigint: ['isBigInt'],
  symbol: ['isSymbol'],
  undefined: ['isUndefined'],
  function: ['isFunction'],
  object: ['isObject', 'isArray', 'isNull'],
};

/** Whether a parameter of the same name would always hold what the variable does. */
function isSteady(
  name: Node,
  { node, range }: Switch,
  source: Source,
): name is TSESTree.Identifier {
  const variable = is(name, 'Identifier') && variableOf(name, source);
  if (!variable || !variable.defs.length) return false;
  const writes = variable.references.filter((each) => each.isWrite() && !each.init);
  const own = source.getScope(node).variableScope;
  const uses = referencesIn(range, node, source).filter(({ resolved }) => resolved === variable);
  const isLocal = [...writes, ...uses].every(({ from }) => from.variableScope === own);
  return (
    !writes.length || (isLocal && !writes.some(({ identifier }) => holds({ range }, identifier)))
  );
}

/** The ways to write a `switch`'s expression as the input of a match, from the one that narrows most. */
export function subjectsOf(statement: Switch, source: Source, typed: Typed): Subject[] {
  const { discriminant: node } = statement.node;
  const listed: Subject['patternOf'] = (labels, use) =>
    anyOfText(
      labels.map((label) => source.getText(label)),
      use,
    );
  const named = (inner: Node, patternOf: Subject['patternOf']): Subject[] =>
    isSteady(inner, statement, source) ? [{ node: inner, name: inner.name, patternOf }] : [];
  const whole: Subject = { node, name: undefined, patternOf: listed };

  if (is(node, 'UnaryExpression') && node.operator === 'typeof') {
    const guardsOf = (label: Node): string[] | undefined =>
      Object.entries(TYPES).find(([name]) => name === literalOf(label)?.[0])?.[1];
    if (!statement.branches.every(({ labels }) => labels.every(guardsOf))) return [whole];
    return [
      ...named(node.argument, (labels, use) =>
        anyOfText(labels.flatMap((label) => guardsOf(label) ?? []).map(use), use),
      ),
      whole,
    ];
  }
  const key =
    is(node, 'MemberExpression') && !is(node.property, 'PrivateIdentifier')
      ? keyOf(node.property, node.computed)
      : undefined;
  if (key === undefined || !is(node, 'MemberExpression')) return [...named(node, listed), whole];
  // An object pattern takes no array or function, skips `Object.prototype`, and reads the key once for each case.
  const members = membersOf(typed.typeOf(node.object), typed);
  const isData = members.every(
    (member) =>
      isObject(member, typed) &&
      !((member.getProperty(key)?.flags ?? 0) & typed.ts.SymbolFlags.Accessor),
  );
  if (!isData || key in Object.prototype || members.length < 2) return [whole];
  return [
    ...named(
      node.object,
      (labels, use) => `{ ${keyText(key, quoteOf(source))}: ${listed(labels, use)} }`,
    ),
    whole,
  ];
}
