// `P.string`, `P.array(p)`, and the methods that can follow them.
import type { CallExpression, Node, SpreadElement } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import { literalValue } from '../syntax/literals.js';
import { functionLiteral, staticKey, unwrap } from '../syntax/parse.js';
import { helper, optionalOf, plain, unionOf, type Converted } from './converted.js';
import { argumentsText, unusedIn, type FileContext } from './file-context.js';
import { isPatternSyntax, memberOfP, rootOf } from './inspect.js';
import { UNKNOWN_PLACE, type Place } from './knowledge.js';
import { ANONYMOUS, use } from './marks.js';

/** Converts a pattern inside another, by default for the same place. */
export type Convert = (node: Node, place?: Place) => Converted;

const TYPES: Record<string, [constructor: string, guard: string]> = {
  string: ['String', 'isString'],
  number: ['Number', 'isNumber'],
  boolean: ['Boolean', 'isBoolean'],
  bigint: ['BigInt', 'isBigInt'],
  symbol: ['Symbol', 'isSymbol'],
};

/** The methods that are a helper of casewise, by the type that they follow. */
const REFINEMENTS: Record<string, Record<string, (...args: string[]) => string>> = {
  string: {
    startsWith: (text) => `${use('startsWith')}(${text})`,
    endsWith: (text) => `${use('endsWith')}(${text})`,
    includes: (text) => `${use('includes')}(${text})`,
  },
  number: {
    gt: (limit) => `${use('gt')}(${limit})`,
    gte: (limit) => `${use('gte')}(${limit})`,
    lt: (limit) => `${use('lt')}(${limit})`,
    lte: (limit) => `${use('lte')}(${limit})`,
    positive: () => `${use('gt')}(0)`,
    negative: () => `${use('lt')}(0)`,
    int: () => use('integer'),
    finite: () => use('finite'),
    // `between` refuses an empty range, which only numbers that are written out are sure not to be.
    between: (min, max) =>
      Number(min) <= Number(max)
        ? `${use('between')}(${min}, ${max})`
        : `${use('allOf')}(${use('gte')}(${min}), ${use('lte')}(${max}))`,
  },
};

/** The others, as a test of `it`. casewise's own lengths count code points, where ts-pattern's count units. */
const TESTS: Record<string, (it: string, ...args: string[]) => string> = {
  minLength: (it, count) => `${it}.length >= ${count}`,
  maxLength: (it, count) => `${it}.length <= ${count}`,
  length: (it, count) => `${it}.length === ${count}`,
  regex: (it, regex) => `${it}.match(${regex})`,
  gt: (it, limit) => `${it} > ${limit}`,
  gte: (it, limit) => `${it} >= ${limit}`,
  lt: (it, limit) => `${it} < ${limit}`,
  lte: (it, limit) => `${it} <= ${limit}`,
  between: (it, min, max) => `${it} >= ${min} && ${it} <= ${max}`,
  positive: (it) => `${it} > 0`,
  negative: (it) => `${it} < 0`,
};

/** Functions that casewise reads as a type when they stand as a pattern. */
const READ_AS_TYPES = /^(?:String|Number|Boolean|BigInt|Symbol|Function|Array|Object)$/;

function typePattern(name: string, at: Node, { names }: FileContext): Converted {
  const [constructor, guard] = TYPES[name] as [string, string];
  return plain(names.declares(constructor, at) ? use(guard) : constructor);
}

/** A bare function is a pattern, and unlike `when` it covers what it guards. */
export function predicate(node: Node, context: FileContext): Converted {
  const literal = functionLiteral(node);
  if (literal?.async || literal?.generator) throw new LeftAlone('a predicate is async');
  const text = context.text(node);
  if (READ_AS_TYPES.test(text) || context.knowledge.isClass(node))
    return plain(`${use('when')}(${text})`);
  return { text, selects: [], needsIs: unwrap(node).type === 'CallExpression' };
}

function instanceOf(node: Node, context: FileContext): Converted {
  const text = context.text(node);
  const declaration =
    node.type === 'Identifier' ? context.names.declarationOf(node.name, node) : undefined;
  const isClass = declaration?.type === 'ClassDeclaration';
  const hasMembers =
    isClass &&
    declaration.body.body.some((member) => !('kind' in member && member.kind === 'constructor'));
  const mayBeBare = /.Error$/.test(text)
    ? !hasMembers
    : isClass && !!declaration.superClass && !hasMembers;
  return {
    ...plain(
      context.knowledge.isClass(node) && !READ_AS_TYPES.test(text)
        ? text
        : `${use('instanceOf')}(${text})`,
    ),
    coversLess: mayBeBare ? `${text} may add nothing to Error, and then covers nothing` : undefined,
  };
}

const isWrittenOut = (node: Node, { names }: FileContext): boolean =>
  /^(?:Object|Array)Expression$/.test(unwrap(node).type) ||
  isPatternSyntax(node, names) ||
  !!literalValue(node, names);

/** `select` or `bind`, from the arguments of `select` and the pattern that it follows, if it does. */
export function selection(
  args: readonly Node[],
  before: Converted | undefined,
  convert: Convert,
  context: FileContext,
): Converted {
  const [first] = args;
  const [given] = (first && literalValue(first, context.names)) ?? [];
  const isNamed = typeof given === 'string';
  if (
    first &&
    !isNamed &&
    (before ||
      args.length > 1 ||
      !(isWrittenOut(first, context) || context.knowledge.meaningOf(first)?.is === 'pattern'))
  ) {
    throw new LeftAlone('the name of a selection is not written out');
  }
  const written = args[isNamed ? 1 : 0];
  const inner =
    before ??
    (written && context.code.slice(written.start, written.end) !== 'undefined'
      ? convert(written)
      : undefined);
  const selected = isNamed ? given : ANONYMOUS;
  // In ts-pattern the inner one would count, and in casewise the outer.
  if (inner?.selects.includes(selected))
    throw new LeftAlone('a selection is inside another of the same name');
  const parts = inner && inner.text !== use('_') ? [inner] : [];
  const name = { text: isNamed ? context.text(first as Node) : '', selects: [selected] };
  const named = helper('bind', [name, ...parts], inner?.isOptional);
  return isNamed ? named : { ...named, text: `${ANONYMOUS}${parts[0] ? parts[0].text : ''})` };
}

/** A pattern with its anonymous selection written out: as `select`, or as a `bind` of that name. */
export const withSelection = (text: string, name?: string): string =>
  name
    ? text
        .replaceAll(`${ANONYMOUS})`, `${use('bind')}(${name})`)
        .replaceAll(ANONYMOUS, `${use('bind')}(${name}, `)
    : text.replaceAll(ANONYMOUS, `${use('select')}(`);

function container(name: string, parts: readonly Converted[]): Converted {
  if (parts.some(({ selects }) => selects.length))
    throw new LeftAlone('a selection is inside a map, set or record');
  return helper(name, parts);
}

/** `...list` in a union, where that is a list of literals. */
function spreadOfLiterals(spread: SpreadElement, context: FileContext): Converted {
  const meaning = context.knowledge.meaningOf(spread.argument);
  if (meaning?.is !== 'pattern' || meaning.borrows)
    throw new LeftAlone('an array is spread into a pattern');
  return plain(context.text(spread));
}

/** A call of a member of `P`. */
function convertCall(
  name: string,
  call: CallExpression,
  place: Place,
  convert: Convert,
  context: FileContext,
): Converted {
  const [first] = call.arguments;
  if (name === 'select') return selection(call.arguments, undefined, convert, context);
  if (first && name === 'when') return predicate(first, context);
  if (first && name === 'instanceOf') return instanceOf(first, context);
  const inside =
    name === 'array' ? place.item() : /^(?:set|map|record)$/.test(name) ? UNKNOWN_PLACE : place;
  const parts = call.arguments.map((each) =>
    each.type === 'SpreadElement' && name === 'union'
      ? spreadOfLiterals(each, context)
      : convert(each, inside),
  );
  const [only] = parts;
  // The arguments keep their layout and their comments.
  const laidOut = (made: Converted, as: string): Converted => {
    const texts = parts.map(({ text }) => text);
    return { ...made, text: `${use(as)}(${argumentsText(call, texts, context)})` };
  };
  if (name === 'union') return laidOut(unionOf(parts), 'anyOf');
  if (name === 'intersection') return laidOut(helper('allOf', parts), 'allOf');
  if (name === 'array')
    return only && only.text !== use('_')
      ? laidOut(helper('every', parts), 'every')
      : plain(context.names.declares('Array', call) ? use('isArray') : 'Array');
  if (name === 'set') return container('setOf', [only ?? plain(use('_'))]);
  if (name === 'map') return container('mapOf', only ? parts : [plain(use('_')), plain(use('_'))]);
  if (!only) throw new LeftAlone(`P.${name} has no argument`);
  if (name === 'record')
    return container(
      'record',
      parts.length > 1 ? parts : [typePattern('string', call, context), only],
    );
  if (name === 'optional') return laidOut(optionalOf(only), 'optional');
  if (name === 'not') return { ...laidOut(helper('not', parts), 'not'), selects: [] };
  if (name === 'shape') {
    if (only.selects.length) throw new LeftAlone('ts-pattern ignores a selection inside P.shape');
    return { ...only, wasOptional: false };
  }
  throw new LeftAlone(`P.${name} has no counterpart`);
}

function refinement(
  method: string,
  type: string,
  call: CallExpression,
  context: FileContext,
): Converted {
  const args = call.arguments.map(context.text);
  const refine = REFINEMENTS[type]?.[method];
  if (refine) return plain(refine(...args));
  const [first] = call.arguments;
  if (method === 'regex' && first?.type === 'Literal' && 'regex' in first)
    return plain(args.join());
  const test = Object.hasOwn(TESTS, method) && TESTS[method];
  if (!test || !TYPES[type]) throw new LeftAlone(`.${method}() has no counterpart`);
  const it = unusedIn(args.join(), type === 'string' ? 'text' : 'n');
  const operands = args.map((text) =>
    /^[\w$.]+$/.test(text) || method === 'regex' ? text : `(${text})`,
  );
  return helper('when', [
    typePattern(type, call, context),
    plain(`(${it}) => ${test(it, ...operands)}`),
  ]);
}

/** A method that follows a pattern: `.optional()`, `.gt(1)`. */
function convertMethod(
  call: CallExpression,
  method: string,
  object: Node,
  convert: Convert,
  context: FileContext,
): Converted {
  const before = convert(object);
  if (method === 'optional') return optionalOf(before);
  if (method === 'select') return selection(call.arguments, before, convert, context);
  if (method === 'or') return unionOf([before, ...call.arguments.map((each) => convert(each))]);
  if (method === 'and')
    return helper('allOf', [before, ...call.arguments.map((each) => convert(each))]);
  const refined = refinement(method, rootOf(object, context.names) ?? '', call, context);
  // A refinement checks its own type.
  return memberOfP(object, context.names) ? refined : helper('allOf', [before, refined]);
}

/** Converts what is built with `P`. The result is `undefined` for any other expression. */
export function convertBuilt(
  node: Node,
  place: Place,
  convert: Convert,
  context: FileContext,
): Converted | undefined {
  const member = memberOfP(node, context.names);
  if (member && Object.hasOwn(TYPES, member)) return typePattern(member, node, context);
  if (member === '_' || member === 'any' || member === 'unknown') return plain(use('_'));
  if (member === 'nullish') return { ...plain(use('isNil')), isOptional: true };
  if (member === 'nonNullable') return helper('not', [plain(use('isNil'))]);
  if (member) throw new LeftAlone(`P.${member} has no counterpart`);
  if (node.type !== 'CallExpression') return undefined;
  const name = memberOfP(node.callee, context.names);
  if (name) return convertCall(name, node, place, convert, context);
  const callee = unwrap(node.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const method = staticKey(callee.property, callee.computed) ?? '';
  // These four follow any pattern, one that is written elsewhere too.
  const follows =
    rootOf(callee, context.names) ??
    (/^(?:optional|select|and|or)$/.test(method) &&
      context.knowledge.meaningOf(callee.object)?.is === 'pattern');
  return follows ? convertMethod(node, method, callee.object, convert, context) : undefined;
}
