import type { TSESTree } from '@typescript-eslint/utils';
import { lineBreakOf } from '../../syntax/manners.js';
import { holds, indentOf, is, variableOf, type Node, type Source } from '../nodes.js';
import { referencesIn, type Branch, type Switch } from './read-switch.js';
import type { Subject } from './subjects.js';

/** One way to write a match. */
export interface Form {
  readonly subject: Subject;
  /** Whether the compiler is to check its cases. */
  readonly isChecked: boolean;
  /** Whether the types say that some label always matches. */
  readonly isComplete: boolean;
}

/** The match that replaces a `switch`. Every comment is kept, and the statements are not touched. */
export function writeMatch(
  statement: Switch,
  { subject, isChecked, isComplete }: Form,
  source: Source,
  use: (name: string) => string,
): string {
  const { node, branches, returns } = statement;
  const lineBreak = lineBreakOf(source.text);
  const outer = indentOf(node, source);
  const first = node.cases[0] as Node;
  const indent =
    first.loc.start.line > node.loc.start.line ? indentOf(first, source) : `${outer}  `;
  const newLine = lineBreak + indent;
  const commentsIn = (range: [number, number]): TSESTree.Comment[] =>
    source.getAllComments().filter((comment) => holds({ range }, comment));
  const onLines = (comments: readonly TSESTree.Comment[]): string =>
    comments.map((comment) => newLine + source.getText(comment)).join('');

  function handlerOf({ statements, ending, body }: Branch): string {
    const variable = subject.name && variableOf(subject.node as TSESTree.Identifier, source);
    const isUsed = referencesIn(body, node, source).some(({ resolved }) => resolved === variable);
    const head = `(${isUsed ? (subject.name as string) : ''}) =>`;
    const [only, other] = statements;
    const result = is(only, 'ReturnStatement') && !other && only.argument;
    if (result && commentsIn(body).every((comment) => holds(result, comment))) {
      const text = source.getText(result);
      return `${head} ${text.startsWith('{') || is(result, 'SequenceExpression') ? `(${text})` : text}`;
    }
    const [from, to] = ending?.range ?? [body[1], body[1]];
    const text = (
      source.text.slice(body[0], from).trimEnd() + source.text.slice(to, body[1])
    ).trimEnd();
    return text ? `${head} {${text}${newLine}}` : `${head} {}`;
  }

  const given = branches.find(({ isDefault }) => isDefault);
  // With no default, a value that the types rule out still gives `undefined`, and does not throw.
  const isImplicit = !given || (given.range[0] === node.range[1] && !given.statements.length);
  const isExhaustive = isChecked && isComplete;
  const isTyped = /\.[cm]?tsx?$/.test(
    source.parserServices?.esTreeNodeToTSNodeMap?.get(source.ast).fileName ?? '',
  );
  const nothing = returns
    ? `() => undefined${isComplete && isTyped ? ' as never' : ''}`
    : '() => {}';
  const fallback = given && !isImplicit ? handlerOf(given) : nothing;
  const leadOf = ({ range, body, labels, isDefault }: Branch): string => {
    const kept = [{ range: body }, subject.node, ...(isDefault ? [] : labels)];
    return onLines(
      commentsIn(range).filter((comment) => !kept.some((part) => holds(part, comment))),
    );
  };
  const cases = branches
    .filter((branch) => branch !== given)
    .map(
      (branch) =>
        `${leadOf(branch)}${newLine}[${subject.patternOf(branch.labels, use)}, ${handlerOf(branch)}],`,
    );
  const last =
    isChecked && !isExhaustive ? `${use('otherwise')}(${fallback})` : `[${use('_')}, ${fallback}]`;
  const others = commentsIn(statement.range).filter(
    (comment) => !branches.some((branch) => holds(branch, comment)),
  );
  const input = is(subject.node, 'SequenceExpression')
    ? `(${source.getText(subject.node)})`
    : source.getText(subject.node);
  const ending = /;\r?$/m.test(source.text) ? ';' : '';
  return [
    `${returns ? 'return ' : ''}${use('match')}${isExhaustive ? '.exhaustive' : ''}(${input})(`,
    ...cases,
    `${given ? leadOf(given) : ''}${newLine}${last},`,
    onLines(others),
    `${lineBreak}${outer})${endsLine(statement, source) ? ending : ';'}`,
  ].join('');
}

/** Whether what follows could not be taken to go on with the match. */
const endsLine = ({ range }: Switch, { text }: Source): boolean =>
  /^[ \t]*\r?\n\s*[\w}]/.test(text.slice(range[1], range[1] + 200));
