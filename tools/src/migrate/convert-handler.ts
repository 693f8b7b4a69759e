// ts-pattern gives a handler its selection and then the value, or the value twice. casewise gives the
// value and then the captures.
import type { Node } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import { functionLiteral, unwrap, type FunctionLiteral } from '../syntax/parse.js';
import { ANONYMOUS } from './converted.js';
import { contains, spliced, unusedIn, type FileContext } from './file-context.js';
import { referentOf } from './references.js';

export interface Handler {
  readonly text: string;
  /** The name for an anonymous selection. */
  readonly name: string;
}

const DEFAULT_NAME = 'selected';

/** Whether a function takes its arguments one by one, so that they can be put in another order. */
const isPlain = (literal: FunctionLiteral): boolean =>
  literal.params.length <= 2 &&
  literal.params.every(
    (each) => each.type !== 'RestElement' && !('name' in each && each.name === 'this'),
  ) &&
  (literal.type === 'ArrowFunctionExpression' ||
    !contains(literal, (node) => node.type === 'Identifier' && node.name === 'arguments'));

/** A handler that calls the old one with the arguments that it used to get. */
function calling(
  handler: Node,
  selects: readonly string[],
  takesValue: boolean,
  context: FileContext,
): Handler {
  const text = context.text(handler);
  const callee = /^[\w$.]+$/.test(text) ? text : `(${text})`;
  const value = unusedIn(text, takesValue ? 'value' : '_value');
  const name = unusedIn(text, selects.includes(ANONYMOUS) ? DEFAULT_NAME : 'selections');
  const [second, first] = !selects.length
    ? ['', value]
    : [selects.includes(ANONYMOUS) ? `, { ${name} }` : `, ${name}`, name];
  return {
    name,
    text: `(${value}${second}) => ${callee}(${first}${takesValue ? `, ${value}` : ''})`,
  };
}

/** The parameter for an anonymous selection, as one that takes it out of the captures. */
function destructuring(parameter: Node, { code, text }: FileContext): Handler {
  const target = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  const annotation = (target as { typeAnnotation?: Node | null }).typeAnnotation;
  const binding = code.slice(target.start, annotation?.start ?? target.end).replace(/\??\s*$/, '');
  const name = target.type === 'Identifier' ? target.name : DEFAULT_NAME;
  const fallback = parameter.type === 'AssignmentPattern' ? ` = ${text(parameter.right)}` : '';
  const mark =
    fallback || code.slice(target.start, annotation?.start).trimEnd().endsWith('?') ? '?' : '';
  const type = annotation ? `: { ${name}${mark}${text(annotation)} }` : '';
  return { name, text: `{ ${binding === name ? '' : `${name}: `}${binding}${fallback} }${type}` };
}

/** A function that is written in place, with other parameters. */
function withParameters(
  handler: Node,
  literal: FunctionLiteral,
  parameters: string,
  context: FileContext,
): string {
  const [first, last] = [literal.params[0], literal.params.at(-1)] as [Node, Node];
  const hasBrackets = context.code.slice(literal.start, first.start).includes('(');
  const list = { ...first, end: last.end };
  return spliced(context.code, handler.start, handler.end, [
    [list, hasBrackets ? parameters : `(${parameters})`],
    [literal.body as Node, context.text(literal.body as Node)],
  ]);
}

export function convertHandler(
  handler: Node,
  selects: readonly string[],
  context: FileContext,
): Handler {
  const same = (): Handler => ({ text: context.text(handler), name: DEFAULT_NAME });
  const literal = functionLiteral(handler);
  if (!literal) {
    const { declaration } = referentOf(handler, context);
    const known =
      declaration && 'params' in declaration ? (declaration as FunctionLiteral) : undefined;
    if (known && !known.params.length && isPlain(known)) return same();
    const takesValue = !!known && (known.params.length > 1 || !isPlain(known));
    if (!selects.length && !takesValue) return same();
    if (unwrap(handler).type !== 'Identifier')
      throw new LeftAlone('the handler of a selection is not a function or a name');
    return calling(handler, selects, takesValue, context);
  }
  if (!isPlain(literal)) return calling(handler, selects, true, context);
  const [first, second] = literal.params as [Node?, Node?];
  if (!first || (!selects.length && !second)) return same();
  if (!selects.length) {
    const isUnused =
      first.type === 'Identifier' &&
      !contains(
        literal,
        (node) => node !== first && node.type === 'Identifier' && node.name === first.name,
      );
    return isUnused
      ? {
          name: DEFAULT_NAME,
          text: withParameters(handler, literal, context.text(second as Node), context),
        }
      : calling(handler, selects, true, context);
  }
  const captures = selects.includes(ANONYMOUS)
    ? destructuring(first, context)
    : { name: DEFAULT_NAME, text: context.text(first) };
  const value = second
    ? context.text(second)
    : unusedIn(context.code.slice(handler.start, handler.end), '_value');
  return {
    name: captures.name,
    text: withParameters(handler, literal, `${value}, ${captures.text}`, context),
  };
}
