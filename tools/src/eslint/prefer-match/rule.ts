import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { SourceFile } from 'typescript';
import { membersOf } from '../../migrate/typed/members.js';
import { Imports, type Edit } from '../imports.js';
import { holds, is, literalOf, type Source } from '../nodes.js';
import { NEEDS_TYPES, typesFor, type Typed } from '../typed.js';
import { readSwitch, type Switch } from './read-switch.js';
import { subjectsOf } from './subjects.js';
import { failing } from './trial.js';
import { writeMatch, type Form } from './write-match.js';

/** A `switch`, and the forms that have not failed yet. */
interface Candidate extends Switch {
  readonly forms: Form[];
}

/** Whether the labels name every value that the types allow, so that the compiler takes the `switch` to be complete. */
function isComplete({ node, branches }: Switch, typed: Typed): boolean {
  const { checker } = typed;
  const labels = branches.flatMap(({ labels: own, isDefault }) => (isDefault ? [] : own));
  const valueOf = (type: ReturnType<Typed['typeOf']>): unknown =>
    type.isStringLiteral() || type.isNumberLiteral()
      ? JSON.stringify(type.value)
      : checker.typeToString(type);
  const named = new Set(labels.map((label) => valueOf(typed.typeOf(label))));
  const isUnit = (type: ReturnType<Typed['typeOf']>): boolean =>
    !!(type.flags & typed.ts.TypeFlags.Unit);
  if (!labels.every((label) => literalOf(label) ?? isUnit(typed.typeOf(label)))) return false;
  return membersOf(typed.typeOf(node.discriminant), typed).every(
    (member) => isUnit(member) && named.has(valueOf(member)),
  );
}

function formsOf(statement: Switch, source: Source, typed: Typed): Form[] {
  const { discriminant } = statement.node;
  // What is left of a value after tests of its `typeof` is known only by trying.
  const completeness = is(discriminant, 'UnaryExpression')
    ? [true, false]
    : [isComplete(statement, typed)];
  return subjectsOf(statement, source, typed).flatMap((subject) => [
    ...completeness.map((complete) => ({ subject, isChecked: true, isComplete: complete })),
    { subject, isChecked: false, isComplete: completeness.at(-1) as boolean },
  ]);
}

const editOf = (candidate: Candidate, source: Source, imports: Imports): Edit => ({
  range: candidate.range,
  text: writeMatch(candidate, candidate.forms[0] as Form, source, imports.name),
});

/** The candidates that compile together. One inside another waits for the next pass, unless that is given up. */
function verified(candidates: readonly Candidate[], source: Source, typed: Typed): Candidate[] {
  const file = typed.nodeOf(source.ast) as SourceFile;
  for (;;) {
    const alive = candidates.filter(({ forms }) => forms.length);
    const outermost = alive.filter(
      (each) => !alive.some((other) => other !== each && holds(other, each)),
    );
    if (!outermost.length) return [];
    const imports = new Imports(source);
    const edits = outermost.map((each) => editOf(each, source, imports));
    const failed = failing(file, source.text, imports.edits(), edits, typed);
    if (!failed.length) return outermost;
    for (const edit of failed) outermost[edits.indexOf(edit)]?.forms.shift();
  }
}

export const preferMatch: TSESLint.RuleModule<'prefer' | 'needsTypes'> = {
  defaultOptions: [],
  meta: {
    type: 'suggestion',
    docs: { description: 'Replace a switch by a match, where that behaves the same and compiles' },
    fixable: 'code',
    schema: [],
    messages: { prefer: 'This `switch` can be a `match`.', ...NEEDS_TYPES },
  },
  create(context) {
    const source = context.sourceCode;
    const found: TSESTree.SwitchStatement[] = [];
    return {
      SwitchStatement: (node): void => void found.push(node),
      'Program:exit'(): void {
        const typed = found[0] && typesFor(context)(found[0]);
        // An import would turn a script into a module.
        if (!typed || !source.ast.body.some(({ type }) => /^(?:Import|Export)/.test(type))) return;
        const candidates = found.flatMap((node): Candidate[] => {
          const statement = readSwitch(node, source, typed);
          return statement ? [{ ...statement, forms: formsOf(statement, source, typed) }] : [];
        });
        for (const candidate of verified(candidates, source, typed)) {
          const imports = new Imports(source);
          const edit = editOf(candidate, source, imports);
          const keyword = source.getFirstToken(candidate.node) as TSESTree.Token;
          context.report({
            loc: keyword.loc,
            messageId: 'prefer',
            fix: () => [...imports.edits(), edit],
          });
        }
      },
    };
  },
};
