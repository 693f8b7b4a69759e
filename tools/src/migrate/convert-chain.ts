import type { CallExpression, Node } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import { literalValue } from '../syntax/literals.js';
import { functionLiteral, staticKey, unwrap } from '../syntax/parse.js';
import { forEachChild } from '../syntax/walk.js';
import { predicate } from './convert-builders.js';
import { convertHandler } from './convert-handler.js';
import { convertPattern } from './convert-pattern.js';
import { ANONYMOUS, madeOf, plain, type Converted } from './converted.js';
import { argumentsText, use, type FileContext } from './file-context.js';
import { isPatternSyntax, referentOf } from './references.js';

/** One `.method(…)` of a chain. */
interface Link {
  readonly method: string;
  readonly call: CallExpression;
  /** What comes between it and the link before: white space and comments. */
  readonly lead: string;
}

export interface Chain {
  readonly start: CallExpression;
  readonly links: readonly Link[];
}

const ENDINGS = ['otherwise', 'exhaustive', 'run'];
const METHODS = [...ENDINGS, 'with', 'when', 'returnType', 'narrow'];
const MOST_CASES = 64;

/** The chain that ends at a call, if one does. It may be unfinished. */
export function readChain(last: CallExpression, { names, code }: FileContext): Chain | undefined {
  const links: Link[] = [];
  let node: Node = last;
  while (node.type === 'CallExpression') {
    const callee: Node = node.callee;
    if (names.exportAt(callee) === 'match') return { start: node, links };
    if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
    const method = staticKey(callee.property, false) ?? '';
    if (!METHODS.includes(method) || (links.length && ENDINGS.includes(method))) return undefined;
    links.unshift({
      method,
      call: node,
      lead: code.slice(callee.object.end, code.lastIndexOf('.', callee.property.start)),
    });
    node = callee.object;
  }
  return undefined;
}

/** Whether the middle of three arguments is a guard, rather than a second pattern. */
function isGuard(node: Node, context: FileContext): boolean {
  if (functionLiteral(node)) return true;
  if (literalValue(node, context.names) || isPatternSyntax(node, context)) return false;
  const inner = unwrap(node);
  if (inner.type === 'CallExpression' && context.names.exportAt(inner.callee) === 'isMatching')
    return true;
  const { is } = referentOf(node, context);
  if (is === 'value' || is === 'unknown')
    throw new LeftAlone('the second of three arguments may be a guard or a pattern');
  return is === 'function';
}

/** A type guard counts towards exhaustiveness in ts-pattern, which a condition of `is` does not. */
function mayCover(guard: Node): boolean {
  const literal = functionLiteral(guard);
  return !literal || literal.returnType?.typeAnnotation.type === 'TSTypePredicate';
}

/** Whether a guard has the types of its parameters without help from its place. */
const isAnnotated = (guard: Node): boolean =>
  functionLiteral(guard)?.params.every((each) => 'typeAnnotation' in each && each.typeAnnotation) ??
  true;

function convertCase({ method, call }: Link, chain: Chain, context: FileContext): Converted {
  const given: Node[] = [...call.arguments];
  const handlerNode = given.pop();
  if (!handlerNode || !given.length || call.typeArguments)
    throw new LeftAlone(`.${method}() has other arguments than are expected`);
  const guardNode =
    method === 'with' && given.length === 2 && isGuard(given[1] as Node, context)
      ? given.pop()
      : undefined;
  const input = unwrap(chain.start.arguments[0] as Node);
  const patterns = given.map((node) =>
    method === 'when' ? predicate(node, context) : convertPattern(node, context, input),
  );
  const guard = guardNode && predicate(guardNode, context);
  const whole = madeOf('', guard ? [...patterns, guard] : patterns);
  const { selects } = whole;
  if (selects.length && patterns.length > 1)
    throw new LeftAlone('one of several patterns has a selection');
  if (selects.length > 1 && selects.includes(ANONYMOUS))
    throw new LeftAlone('named and anonymous selections are mixed');

  const handler = convertHandler(handlerNode, selects, context);
  const texts = [...patterns, ...(guard ? [guard] : [])].map(({ text }) =>
    text.replaceAll(ANONYMOUS, context.quote + handler.name + context.quote),
  );
  const covers = guardNode && chain.links.at(-1)?.method === 'exhaustive' && mayCover(guardNode);
  const joiner = patterns.length > 1 ? 'anyOf' : covers && isAnnotated(guardNode) && 'allOf';
  if (joiner) {
    texts[0] = `${use(joiner)}(${texts[0] as string}`;
    texts.push(`${texts.pop() as string})`);
  }
  const list = argumentsText(call, [...texts, handler.text], context);
  const hasCondition = guard && !joiner;
  return {
    ...whole,
    text: hasCondition || whole.needsIs ? `${use('is')}(${list})` : `[${list}]`,
    coversLess:
      whole.coversLess ??
      (covers && hasCondition ? 'a guard in .with() covers nothing as a condition' : undefined),
  };
}

/** The last case, if the chain's ending has a handler. */
function convertEnding(
  { method, call }: Link,
  isChecked: boolean,
  context: FileContext,
): string | undefined {
  if (!call.arguments.length) return undefined;
  const list = argumentsText(call, call.arguments.map(context.text), context);
  return method === 'otherwise' || !isChecked
    ? `${use('otherwise')}(${list})`
    : `[${use('_')}, ${list}]`;
}

/** `match`, with its result type, `.exhaustive`, and its input. */
function convertStart({ start, links }: Chain, isChecked: boolean, context: FileContext): string {
  const [input, output] = start.typeArguments?.params ?? [];
  const result =
    links.find(({ method }) => method === 'returnType')?.call.typeArguments?.params[0] ?? output;
  return [
    use('match'),
    result ? `.returns<${context.text(result)}>()` : '',
    isChecked ? '.exhaustive' : '',
    input ? `<${context.text(input)}>` : '',
    `(${argumentsText(start, start.arguments.map(context.text), context)})`,
  ].join('');
}

/** ts-pattern runs a handler before it evaluates the later cases, and casewise after. */
function checkOrder({ start, links }: Chain): void {
  const hasEffects = (node: Node): boolean => {
    if (functionLiteral(node)) return false;
    let found = /^(?:Await|Yield|Assignment|Update)Expression$/.test(node.type);
    forEachChild(node, (child) => (found ||= hasEffects(child)));
    return found;
  };
  const given = [start, ...links.map(({ call }) => call)].flatMap((call) => call.arguments);
  if (start.arguments.length !== 1 || given.some(({ type }) => type === 'SpreadElement'))
    throw new LeftAlone('an array is spread into the chain');
  if (given.slice(1).some(hasEffects))
    throw new LeftAlone('a case awaits or assigns, which would happen in another order');
}

/** Converts a whole chain. `coversLess` is set if it was exhaustive, and can no longer be checked. */
export function convertChain(chain: Chain, context: FileContext): Converted {
  const { links } = chain;
  const ending = links.at(-1);
  if (!ending || !ENDINGS.includes(ending.method))
    throw new LeftAlone('the chain does not end in place');
  if (
    !ending.call.arguments.length &&
    [...context.names.imported.values()].includes('NonExhaustiveError')
  ) {
    throw new LeftAlone('the file expects a NonExhaustiveError');
  }
  checkOrder(chain);
  const cases = new Map(
    links
      .filter(({ method }) => method === 'with' || method === 'when')
      .map((link) => [link, convertCase(link, chain, context)]),
  );
  if (cases.size >= MOST_CASES + Number(!ending.call.arguments.length))
    throw new LeftAlone(`it has more than ${MOST_CASES} cases`);
  const coversLess =
    ending.method === 'exhaustive' ? madeOf('', [...cases.values()]).coversLess : undefined;
  const isChecked = ending.method === 'exhaustive' && !coversLess;

  const texts = links.map((link) =>
    link === ending ? convertEnding(link, isChecked, context) : cases.get(link)?.text,
  );
  return {
    ...plain(convertStart(chain, isChecked, context) + layOut(chain, texts, context)),
    coversLess,
  };
}

/** The list of cases. Each stands where its link stood, after the same white space and comments. */
function layOut(
  { start, links }: Chain,
  texts: readonly (string | undefined)[],
  { code }: FileContext,
): string {
  const lineBreak = /\r?\n/.exec(links.at(-1)?.lead ?? '')?.[0];
  const lastCase = texts.findLastIndex(Boolean);
  const items = links.map(({ lead }, index) => {
    const text = texts[index];
    // A link that is dropped leaves only its comments, and the line break that ends one.
    if (!text)
      return (
        lead.trimEnd() +
        (lead.includes('//') &&
        !links[index + 1]?.lead.includes('\n') &&
        !(lineBreak && index === links.length - 1)
          ? '\n'
          : '')
      );
    const space = lead || (texts.slice(0, index).some(Boolean) ? ' ' : '');
    return space + text + (index < lastCase || lineBreak ? ',' : '');
  });
  const indent =
    /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', start.start) + 1, start.start))?.[0] ?? '';
  return `(${items.join('')}${lineBreak ? lineBreak + indent : ''})`;
}
