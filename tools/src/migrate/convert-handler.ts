// ts-pattern gives a handler its selection and then the value, or the value twice. casewise gives an
// anonymous selection or else the value, and then the captures.
import type { Node } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import { functionLiteral, unwrap, type FunctionLiteral } from '../syntax/parse.js';
import { spliced, unusedIn, type FileContext } from './file-context.js';
import { arityOf, contains } from './inspect.js';
import { ANONYMOUS } from './marks.js';

export interface Handler {
  readonly text: string;
  /** The name for an anonymous selection, where the whole value is needed too. */
  readonly name?: string;
}

const DEFAULT_NAME = 'selected';

/** How many arguments a handler or a guard can see. */
export function argumentsSeenBy(node: Node, { knowledge }: FileContext): number {
  const literal = functionLiteral(node);
  const arity = literal ? arityOf(literal) : knowledge.arityOf(node);
  if (arity === undefined) throw new LeftAlone('it is not known which arguments a handler takes');
  return arity;
}

/** A function that used to get one argument, and must not get a second. */
export function takingOne(node: Node, context: FileContext): string {
  const text = context.text(node);
  if (argumentsSeenBy(node, context) < 2) return text;
  const value = unusedIn(text, 'value');
  return `(${value}) => ${calleeOf(node, context)}(${value})`;
}

/** A function, to be called later than it was made. A member would get a `this` that it did not have. */
function calleeOf(node: Node, context: FileContext): string {
  if (unwrap(node).type === 'Identifier') return context.text(node);
  if (functionLiteral(node)) return `(${context.text(node)})`;
  throw new LeftAlone('a handler that needs other arguments is not a function or a name');
}

/** A handler that calls the old one with the arguments that it used to get. */
function calling(
  handler: Node,
  selects: readonly string[],
  takesValue: boolean,
  context: FileContext,
): Handler {
  const text = context.text(handler);
  const callee = calleeOf(handler, context);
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
function destructuring(parameter: Node, { code, text }: FileContext): Required<Handler> {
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

/** With `keepsValue`, something else in the case needs the whole value as its first argument. */
export function convertHandler(
  handler: Node,
  selects: readonly string[],
  keepsValue: boolean,
  context: FileContext,
): Handler {
  const arity = argumentsSeenBy(handler, context);
  const isAsItWas = !selects.length || (selects.includes(ANONYMOUS) && !keepsValue);
  if (arity < 2 && isAsItWas) return { text: context.text(handler) };
  if (!arity) return { text: context.text(handler), name: DEFAULT_NAME };
  const literal = functionLiteral(handler);
  if (!literal || arity > 2) return calling(handler, selects, arity > 1, context);
  const [first, second] = literal.params as [Node, Node?];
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
