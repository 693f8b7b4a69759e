import type { ArrayExpression, Node, ObjectExpression } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import { literalValue } from '../syntax/literals.js';
import { staticKey, unwrap } from '../syntax/parse.js';
import { convertBuilt, memberOfP, selection, type Convert } from './convert-builders.js';
import { ANONYMOUS, helper, madeOf, plain, present, unionOf, type Converted } from './converted.js';
import { mentionsPackage, spliced, use, type FileContext } from './file-context.js';
import { referentOf } from './references.js';

/** Where the input is written out, as in `match([a, b])`, the part of it that a pattern is for. */
type Input = Node | undefined;

function fieldOf(input: Input, key: string): Input {
  const properties = input?.type === 'ObjectExpression' ? input.properties : [];
  const found = properties.find(
    (each) => each.type === 'Property' && staticKey(each.key, each.computed) === key,
  );
  return found?.type === 'Property' ? unwrap(found.value) : undefined;
}

/** In ts-pattern, an object pattern that needs no key matches an array too, and the types do not show it. */
function orArray(object: Converted, { isTypeScript }: FileContext): Converted {
  const array = isTypeScript
    ? '(value: unknown): value is never => Array.isArray(value)'
    : use('isArray');
  return { ...unionOf([object, plain(array)]), isWidened: true };
}

/** Whether an input is the result of a regex: an array that has keys. */
const isRegexResult = (input: Input): boolean =>
  input?.type === 'CallExpression' &&
  input.callee.type === 'MemberExpression' &&
  /^(?:exec|match)$/.test(staticKey(input.callee.property, input.callee.computed) ?? '');

function convertObject(node: ObjectExpression, input: Input, context: FileContext): Converted {
  if (!node.properties.length)
    return { ...unionOf([plain(use('isObject')), plain(use('isArray'))]), isWidened: true };
  const keys: string[] = [];
  const fields = node.properties.map((property): [Node, Converted] => {
    if (property.type === 'SpreadElement') {
      const spread = convertPattern(property.argument, context, input);
      if (referentOf(property.argument, context).is !== 'pattern')
        throw new LeftAlone('something unknown is spread into a pattern');
      if (spread.isWidened)
        throw new LeftAlone('a pattern that needs no key is spread into another');
      return [property.argument, spread];
    }
    const key = staticKey(property.key, property.computed);
    if (
      property.method ||
      property.kind !== 'init' ||
      (key !== undefined && key in Object.prototype)
    ) {
      throw new LeftAlone('a pattern has a method, or a key that every object inherits');
    }
    keys.push(key ?? '');
    const there = key === undefined ? undefined : fieldOf(input, key);
    const value = convertPattern(property.value, context, there);
    const field = value.isOptional && !value.wasOptional && !there ? present(value) : value;
    const isRenamed = property.shorthand && field.text !== key;
    return [
      property.value,
      isRenamed ? { ...field, text: `${key as string}: ${field.text}` } : field,
    ];
  });
  if (isRegexResult(input) || (keys.length && keys.every((key) => /^(?:length|\d+)$/.test(key)))) {
    throw new LeftAlone(
      'an object pattern may be meant for an array, which casewise would not match',
    );
  }
  const object = laidOut(node, fields, context);
  return input?.type !== 'ObjectExpression' && fields.every(([, field]) => field.wasOptional)
    ? orArray(object, context)
    : object;
}

const laidOut = (
  { start, end }: Node,
  parts: readonly [Node, Converted][],
  { code }: FileContext,
): Converted =>
  madeOf(
    spliced(
      code,
      start,
      end,
      parts.map(([node, { text }]) => [node, text]),
    ),
    parts.map(([, part]) => part),
  );

/** What follows `...` in an array: `P.array(p)`, which `.select()` may follow. */
function convertVariadic(expression: Node, context: FileContext): Converted {
  const convert: Convert = (node) => convertPattern(node, context);
  const node = unwrap(expression);
  if (node.type === 'CallExpression') {
    const [item] = node.arguments;
    if (memberOfP(node.callee, context) === 'array')
      return item ? helper('rest', [convert(item)]) : plain(use('_'));
    const { callee } = node;
    const array =
      callee.type === 'MemberExpression' &&
      staticKey(callee.property, callee.computed) === 'select' &&
      unwrap(callee.object);
    if (array && array.type === 'CallExpression' && memberOfP(array.callee, context) === 'array') {
      return selection(
        node.arguments,
        array.arguments[0] ? convert(array.arguments[0]) : plain(use('_')),
        convert,
        context,
      );
    }
  }
  throw new LeftAlone('something other than P.array is spread into a pattern');
}

function convertArray(node: ArrayExpression, input: Input, context: FileContext): Converted {
  const items = input?.type === 'ArrayExpression' ? input.elements : [];
  const isWrittenOut =
    items.length === node.elements.length &&
    [...items, ...node.elements].every((item) => item && item.type !== 'SpreadElement');
  const parts = node.elements.map((element, index): [Node, Converted] => {
    if (!element) throw new LeftAlone('an array pattern has a hole');
    if (element.type === 'SpreadElement')
      return [element.argument, convertVariadic(element.argument, context)];
    const item = convertPattern(
      element,
      context,
      isWrittenOut ? unwrap(items[index] as Node) : undefined,
    );
    // A bare `undefined` needs its item to be there in casewise too.
    return [
      element,
      item.isOptional && !isWrittenOut && item.text !== 'undefined' ? present(item) : item,
    ];
  });
  return laidOut(node, parts, context);
}

function convertReference(node: Node, context: FileContext): Converted {
  const referent = referentOf(node, context);
  const text = context.code.slice(node.start, node.end);
  switch (referent.is) {
    case 'primitive':
      return plain(text);
    case 'value':
      return { ...plain(text), isOptional: true };
    case 'function':
      return plain(`${use('literal')}(${text})`);
    case 'pattern': {
      const { init, declaration } = referent;
      if (init.start <= node.start && node.end <= init.end) break;
      const held = convertPattern(init, context);
      const isChanged =
        held.text !== context.code.slice(init.start, init.end) ||
        mentionsPackage(init, context.names);
      if (context.kept.has(declaration) && isChanged)
        throw new LeftAlone(`${text} stays a pattern of ts-pattern`);
      if (held.selects.includes(ANONYMOUS))
        throw new LeftAlone(`${text} has a selection with no name`);
      context.refer(declaration, isChanged);
      return { ...held, text };
    }
    default:
  }
  throw new LeftAlone(
    `${text.length > 40 ? 'an expression' : text} may hold a pattern of ts-pattern`,
  );
}

/** Converts a pattern, or throws `LeftAlone`. */
export function convertPattern(expression: Node, context: FileContext, input?: Input): Converted {
  const node = unwrap(expression);
  if (node !== expression) {
    const inner = convertPattern(node, context, input);
    const around = spliced(context.code, expression.start, expression.end, [[node, '']]);
    if (/\b(?:P|Pattern)\./.test(around))
      throw new LeftAlone('a pattern has a type from ts-pattern');
    // `as const` is allowed only on a literal.
    if (inner.text.startsWith('\0') && /\bas const\b/.test(around)) return inner;
    return {
      ...inner,
      text: spliced(context.code, expression.start, expression.end, [[node, inner.text]]),
    };
  }
  const literal = literalValue(node, context.names);
  if (Object.is(literal?.[0], -0)) throw new LeftAlone('casewise does not tell -0 from 0');
  if (literal || node.type === 'TemplateLiteral')
    return { ...plain(context.text(node)), isOptional: literal && literal[0] === undefined };
  if (node.type === 'ObjectExpression') return convertObject(node, input, context);
  if (node.type === 'ArrayExpression') return convertArray(node, input, context);
  return (
    convertBuilt(node, (inner) => convertPattern(inner, context), context) ??
    convertReference(node, context)
  );
}
