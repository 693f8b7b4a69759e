import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isPrimitive, membersOf } from '../../migrate/typed/members.js';
import {
  holds,
  is,
  isFunction,
  literalOf,
  unwrapped,
  variableOf,
  type Node,
  type Source,
} from '../nodes.js';
import { type Typed } from '../typed.js';
import { endsAbruptly, needsItsFunction, ownNodes } from './flow.js';

/** The clauses that share some statements, or the statements after the `switch` that serve as its default. */
export interface Branch {
  readonly labels: readonly Node[];
  readonly isDefault: boolean;
  /** Without a last `break`. */
  readonly statements: readonly Node[];
  readonly ending: Node | undefined;
  /** From where the comments before it begin, to its end. */
  readonly range: [number, number];
  /** The text of its statements, inside their braces if they have any. */
  readonly body: [number, number];
}

export interface Switch {
  readonly node: TSESTree.SwitchStatement;
  readonly branches: readonly Branch[];
  /** Whether every branch returns or throws. Otherwise none returns. */
  readonly returns: boolean;
  /** All that the match replaces. */
  readonly range: [number, number];
}

const MOST_CASES = 63;

/** The end of a node, and of the comments on the rest of its line. */
function endOfLine(node: Node, source: Source): number {
  const trailing = source
    .getCommentsAfter(node)
    .filter(({ loc }) => loc.start.line === node.loc.end.line);
  return (trailing.at(-1) ?? node).range[1];
}

function branchesOf(node: TSESTree.SwitchStatement, source: Source): Branch[] {
  const branches: Branch[] = [];
  let group: TSESTree.SwitchCase[] = [];
  for (const clause of node.cases) {
    group.push(clause);
    if (!clause.consequent.length && clause !== node.cases.at(-1)) continue;
    const [only, other] = clause.consequent;
    const block = is(only, 'BlockStatement') && !other ? only : undefined;
    const all: Node[] = block?.body ?? clause.consequent;
    const last = all.at(-1);
    const ending = is(last, 'BreakStatement') && !last.label ? last : undefined;
    const colon = only ? source.getTokenBefore(only) : source.getLastToken(clause);
    const end = endOfLine(clause, source);
    branches.push({
      labels: group.flatMap(({ test }) => test ?? []),
      isDefault: group.some(({ test }) => !test),
      statements: ending ? all.slice(0, -1) : all,
      ending,
      range: [branches.at(-1)?.range[1] ?? node.range[0], end],
      body: block ? [block.range[0] + 1, block.range[1] - 1] : [colon?.range[1] ?? end, end],
    });
    group = [];
  }
  return branches;
}

/** Whether `===` and a pattern read a label alike, and evaluating it sooner changes nothing. */
function isPlainLabel(label: Node, source: Source, typed: Typed): boolean {
  if (literalOf(label)) return true;
  const { ts, checker } = typed;
  let root = unwrapped(label);
  for (; is(root, 'MemberExpression') && !root.computed && !root.optional; root = root.object) {
    if ((checker.getSymbolAtLocation(typed.nodeOf(root))?.flags ?? 0) & ts.SymbolFlags.Accessor)
      return false;
  }
  if (!is(root, 'Identifier')) return false;
  // One that is declared further down may not have been initialised yet.
  const declared = variableOf(root, source)?.defs[0]?.node;
  if (
    declared &&
    declared.range[0] > root.range[0] &&
    variableOf(root, source)?.scope.variableScope === source.getScope(root).variableScope
  )
    return false;
  const mayBeNaN = ts.TypeFlags.NumberLike & ~ts.TypeFlags.NumberLiteral;
  return membersOf(typed.typeOf(label), typed).every(
    (member) =>
      isPrimitive(member, typed) &&
      (member.isNumberLiteral() ||
        !(member.isIntersection() ? member.types : [member]).some(({ flags }) => flags & mayBeNaN)),
  );
}

export function referencesIn(
  range: [number, number],
  near: Node,
  source: Source,
): TSESLint.Scope.Reference[] {
  const scopes = [source.getScope(near).variableScope as TSESLint.Scope.Scope];
  for (const scope of scopes)
    scopes.push(
      ...scope.childScopes.filter(
        ({ block }) => block.range[0] < range[1] && range[0] < block.range[1],
      ),
    );
  return scopes
    .flatMap(({ references }) => references)
    .filter(({ identifier }) => holds({ range }, identifier));
}

/** Whether something that a branch declares is used outside it. */
const sharesNames = ({ statements, body }: Branch, source: Source): boolean =>
  statements.some((statement) =>
    source
      .getDeclaredVariables(statement)
      .some(({ references }) =>
        references.some(({ identifier }) => !holds({ range: body }, identifier)),
      ),
  );

const endsItsFunction = (node: Node): boolean =>
  is(node.parent, 'BlockStatement') && isFunction(node.parent.parent);

/** What runs if no label matches: the rest of the block, which then goes nowhere else. */
function restOf(node: TSESTree.SwitchStatement, source: Source): Branch | undefined {
  const siblings: Node[] = is(node.parent, 'BlockStatement')
    ? node.parent.body
    : is(node.parent, 'SwitchCase')
      ? node.parent.consequent
      : [];
  const statements = siblings.slice(siblings.indexOf(node) + 1);
  if (!endsItsFunction(node) && !endsAbruptly(statements, source)) return undefined;
  const last = statements.at(-1);
  const range: [number, number] = [node.range[1], last ? endOfLine(last, source) : node.range[1]];
  return { labels: [], isDefault: true, statements, ending: undefined, range, body: range };
}

/** A `switch` whose every branch can be a handler, as such. */
export function readSwitch(
  node: TSESTree.SwitchStatement,
  source: Source,
  typed: Typed,
): Switch | undefined {
  const branches = branchesOf(node, source);
  const nodesOf = ({ statements }: Branch): Node[] =>
    statements.flatMap((each) => ownNodes(each, source));
  const isFinal = (branch: Branch): boolean => {
    const last = branch.statements.at(-1);
    // A last `assertNever(value)` has nothing after it to go on to, even if it did return.
    const isNever =
      is(last, 'ExpressionStatement') &&
      !!(typed.typeOf(last.expression).flags & typed.ts.TypeFlags.Never);
    const isAtEnd =
      branch === branches.at(-1) &&
      endsItsFunction(node) &&
      !restOf(node, source)?.statements.length;
    return endsAbruptly(branch.statements, source) || (isAtEnd && isNever);
  };
  const returns = branches.some((branch) =>
    nodesOf(branch).some((each) => is(each, 'ReturnStatement')),
  );
  const fallsThrough = branches.slice(0, -1).some((branch) => !branch.ending && !isFinal(branch));
  if (fallsThrough || (returns && !branches.every(isFinal))) return undefined;
  if (!branches.some(({ isDefault }) => !isDefault) || branches.length > MOST_CASES)
    return undefined;
  if (returns && !branches.some(({ isDefault }) => isDefault)) {
    const rest = restOf(node, source);
    if (!rest) return undefined;
    branches.push(rest);
  }
  const range: [number, number] = [
    node.range[0],
    Math.max(node.range[1], branches.at(-1)?.range[1] ?? 0),
  ];
  const isStuck = (statement: Node): boolean =>
    ownNodes(statement, source).some((each) => needsItsFunction(each, statement));
  if (branches.some((branch) => branch.statements.some(isStuck) || sharesNames(branch, source)))
    return undefined;
  if (!branches.every(({ labels }) => labels.every((label) => isPlainLabel(label, source, typed))))
    return undefined;
  // The compiler would not see that a handler assigns, and would go on with the variable's old type.
  const assignsOutside = (reference: TSESLint.Scope.Reference): boolean =>
    reference.isWrite() && !reference.resolved?.identifiers.some((each) => holds({ range }, each));
  if (!returns && referencesIn(range, node, source).some(assignsOutside)) return undefined;
  return { node, branches, returns, range };
}
