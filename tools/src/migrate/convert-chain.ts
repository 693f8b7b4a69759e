import type { CallExpression, Node } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import { literalValue } from '../syntax/literals.js';
import { functionLiteral, staticKey, unwrap } from '../syntax/parse.js';
import { walk } from '../syntax/walk.js';
import { predicate, withSelection } from './convert-builders.js';
import { argumentsSeenBy, convertHandler, takingOne } from './convert-handler.js';
import { convertPattern } from './convert-pattern.js';
import { madeOf, type Converted } from './converted.js';
import { argumentsText, type FileContext } from './file-context.js';
import { isBuiltWithP, isPatternSyntax } from './inspect.js';
import type { Place } from './knowledge.js';
import { joinedArguments, layOut } from './layout.js';
import { ANONYMOUS, traced, use } from './marks.js';

/** One `.method(…)` of a chain. */
export interface Link {
  readonly method: string;
  readonly call: CallExpression;
  /** What comes between it and the link before: white space and comments. */
  readonly lead: string;
}

export interface Chain {
  readonly start: CallExpression;
  readonly links: readonly Link[];
}

/** How a chain is to be written. */
export interface Form {
  /** Whether it is a whole statement, and so needs no ending. */
  readonly isStatement: boolean;
  /** Whether the compiler is to refuse a missing or dead case. Without a compiler to ask, that goes by the syntax. */
  readonly isStrict: boolean | undefined;
}

/** Where the patterns of a chain are written. */
export const patternsIn = ({ links }: Chain): Node[] =>
  links.flatMap(({ method, call }) => (method === 'with' ? call.arguments.slice(0, -1) : []));

/** Whether a chain throws for a value that nothing matches. */
export const mayThrow = ({ links }: Chain): boolean =>
  links.some(({ method, call }) => ENDINGS.includes(method) && !call.arguments.length);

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
  if (literalValue(node, context.names) || isPatternSyntax(node, context.names)) return false;
  const inner = unwrap(node);
  if (inner.type === 'ObjectExpression' || inner.type === 'ArrayExpression') return false;
  if (inner.type === 'CallExpression' && context.names.exportAt(inner.callee) === 'isMatching')
    return true;
  if (inner.type === 'CallExpression' && context.knowledge.factoryAt(inner)) return false;
  const meaning = context.knowledge.meaningOf(node);
  if (!meaning) throw new LeftAlone('the second of three arguments may be a guard or a pattern');
  return meaning.is === 'function';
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

/** Where a handler starts on the pattern's line and goes on below, a formatter would indent a pair further. It leaves a call as it is. */
const caseOf = (list: string, needsIs = false): string =>
  needsIs || /^[^\r\n]*\S[^\r\n]*\r?\n/.test(list) ? `${use('is')}(${list})` : `[${list}]`;

function convertCase(
  { method, call }: Link,
  chain: Chain,
  input: Place,
  context: FileContext,
): Converted {
  const given: Node[] = [...call.arguments];
  const handlerNode = given.pop();
  if (!handlerNode || !given.length || call.typeArguments)
    throw new LeftAlone(`.${method}() has other arguments than are expected`);
  const guardNode =
    method === 'with' && given.length === 2 && isGuard(given[1] as Node, context)
      ? given.pop()
      : undefined;
  const patterns = given.map((node) =>
    method === 'when' ? predicate(node, context) : convertPattern(node, input, context),
  );
  const guard = guardNode && predicate(guardNode, context);
  const whole = madeOf('', guard ? [...patterns, guard] : patterns);
  const { selects } = whole;
  if (selects.length && patterns.length > 1)
    throw new LeftAlone('one of several patterns has a selection');
  if (selects.length > 1 && selects.includes(ANONYMOUS))
    throw new LeftAlone('named and anonymous selections are mixed');

  const covers = guardNode && chain.links.at(-1)?.method === 'exhaustive' && mayCover(guardNode);
  const joiner = patterns.length > 1 ? 'anyOf' : covers && isAnnotated(guardNode) && 'allOf';
  if (
    guardNode &&
    !joiner &&
    context.knowledge.arityOf(guardNode) !== undefined &&
    argumentsSeenBy(guardNode, context) > 1
  )
    throw new LeftAlone('a guard would get a second argument');
  const handler = convertHandler(handlerNode, selects, !!guard && !joiner, context);
  const name = selects.includes(ANONYMOUS) ? handler.name : undefined;
  if (name && whole.hasFixedSelection)
    throw new LeftAlone('a selection that is written elsewhere would need a name');
  const texts = [...patterns, ...(guard ? [guard] : [])].map(({ text }) =>
    withSelection(text, name && context.quote + name + context.quote),
  );
  const list = joiner
    ? joinedArguments(call, use(joiner), texts, handler.text, context)
    : argumentsText(call, [...texts, handler.text], context);
  const hasCondition = guard && !joiner;
  return {
    ...whole,
    text: traced(
      { start: (given[0] as Node).start, end: call.end },
      caseOf(list, hasCondition || whole.needsIs),
    ),
    coversLess:
      whole.coversLess ??
      (covers && hasCondition ? 'a guard in .with() covers nothing as a condition' : undefined),
  };
}

/** A last case with a handler. In plain `match`, `otherwise` has the other cases checked. */
const lastCase = (list: string, isOtherwise: boolean): string =>
  isOtherwise ? `${use('otherwise')}(${list})` : caseOf(`${use('_')}, ${list}`);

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
function checkOrder({ start, links }: Chain, { knowledge, names }: FileContext): void {
  const given = [start, ...links.map(({ call }) => call)].flatMap((call) => call.arguments);
  if (start.arguments.length !== 1 || given.some(({ type }) => type === 'SpreadElement'))
    throw new LeftAlone('an array is spread into the chain');
  const first = links.findIndex(({ method }) => method === 'with' || method === 'when');
  for (const argument of links.slice(first + 1).flatMap(({ call }) => call.arguments)) {
    walk(argument, (node) => {
      if (functionLiteral(node)) return [];
      const isCall = /^(?:Call|New|TaggedTemplate)Expression$/.test(node.type);
      const isTheirs =
        isBuiltWithP(node, names) ||
        (node.type === 'CallExpression' && !!names.exportAt(node.callee));
      if (
        /^(?:Await|Yield|Assignment|Update)Expression$/.test(node.type) ||
        (isCall && !isTheirs && !knowledge.isHarmless(node))
      )
        throw new LeftAlone('a case awaits, assigns or calls, which would happen in another order');
      return undefined;
    });
  }
}

/** Converts a whole chain. `coversLess` is set if it was exhaustive, and can no longer be checked. */
export function convertChain(
  chain: Chain,
  { isStatement, isStrict }: Form,
  context: FileContext,
): Converted {
  const { links } = chain;
  const ending = links.find(({ method }) => ENDINGS.includes(method));
  if (!ending && !isStatement) throw new LeftAlone('the chain does not end in place');
  checkOrder(chain, context);
  const input = context.knowledge.placeOf(chain.start.arguments[0] ?? chain.start);
  const cases = new Map(
    links
      .filter(({ method }) => method === 'with' || method === 'when')
      .map((link) => [link, convertCase(link, chain, input, context)]),
  );
  if (cases.size + Number(!mayThrow(chain)) > MOST_CASES)
    throw new LeftAlone(`it has more than ${MOST_CASES} cases`);
  const whole = madeOf('', [...cases.values()]);
  const isExhaustive = ending?.method === 'exhaustive';
  const isChecked = isExhaustive && (isStrict ?? !whole.coversLess);

  const texts = links.map((link) => {
    const [handler] = link.call.arguments;
    if (link !== ending || !handler) return cases.get(link)?.text;
    return lastCase(
      argumentsText(link.call, [takingOne(handler, context)], context),
      !isChecked && isStrict !== false,
    );
  });
  // With no ending, ts-pattern does nothing for a value that no case takes.
  const nothing = ending ? undefined : lastCase('() => {}', isStrict !== false);
  return {
    ...whole,
    text: convertStart(chain, isChecked, context) + layOut(chain, texts, nothing, context),
    coversLess: isExhaustive && !isChecked ? whole.coversLess : undefined,
  };
}
