import type { ArrayExpression, CallExpression, Node, ObjectExpression } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import { literalValue } from '../syntax/literals.js';
import { staticKey, unwrap } from '../syntax/parse.js';
import { convertBuilt, selection, type Convert } from './convert-builders.js';
import { helper, inKey, madeOf, plain, present, unionOf, type Converted } from './converted.js';
import { argumentsText, spliced, type FileContext } from './file-context.js';
import { memberOfP } from './inspect.js';
import { UNKNOWN_PLACE, type Factory, type Place, type Tag } from './knowledge.js';
import { use } from './marks.js';

/** An object pattern also matches, in ts-pattern, an array that has its keys. */
function unlessArray(
  object: Converted,
  keys: readonly string[],
  place: Place,
  { isTypeScript }: FileContext,
): Converted {
  if (!place.mayBeArrayWith(keys)) return object;
  if (keys.length)
    throw new LeftAlone(
      'an object pattern may be meant for an array, which casewise would not match',
    );
  // ts-pattern's types do not show that either.
  const array = isTypeScript
    ? '(value: unknown): value is never => Array.isArray(value)'
    : use('isArray');
  return { ...unionOf([object, plain(array)]), isWidened: true };
}

/** `{}` on its own is any object. */
const anyObject = (place: Place): Converted =>
  place.mayBeArrayWith([])
    ? { ...unionOf([plain(use('isObject')), plain(use('isArray'))]), isWidened: true }
    : plain('{}');

function convertSpread(argument: Node, place: Place, context: FileContext): Converted {
  const meaning = context.knowledge.meaningOf(argument);
  if (meaning?.is !== 'pattern' || !meaning.keys)
    throw new LeftAlone('something unknown is spread into a pattern');
  const spread = convertPattern(argument, { ...place, mayBeArrayWith: () => false }, context);
  return { ...spread, wasOptional: !meaning.keys.length };
}

function convertObject(node: ObjectExpression, place: Place, context: FileContext): Converted {
  if (!node.properties.length) return anyObject(place);
  const tags = node.properties.flatMap((each): Tag[] => {
    const key = each.type === 'Property' && staticKey(each.key, each.computed);
    const literal = each.type === 'Property' && literalValue(each.value, context.names);
    return key && literal ? [[key, literal[0]]] : [];
  });
  const needed: string[] = [];
  const fields = node.properties.map((property): [Node, Converted] => {
    if (property.type === 'SpreadElement') {
      const spread = convertSpread(property.argument, place, context);
      if (!spread.wasOptional) needed.push('');
      return [property.argument, spread];
    }
    const key = staticKey(property.key, property.computed);
    if (
      property.method ||
      property.kind !== 'init' ||
      (key !== undefined && key in Object.prototype)
    )
      throw new LeftAlone('a pattern has a method, or a key that every object inherits');
    const inner = key === undefined ? UNKNOWN_PLACE : place.field(key, tags);
    const field = inKey(convertPattern(property.value, inner, context), inner);
    if (!field.wasOptional || (key ?? '') in []) needed.push(key ?? '');
    const isRenamed = property.shorthand && field.text !== key;
    return [
      property.value,
      isRenamed ? { ...field, text: `${key as string}: ${field.text}` } : field,
    ];
  });
  return unlessArray(laidOut(node, fields, context), needed, place, context);
}

/** An object or array of converted parts. ts-pattern keeps what one part selects even if a later one fails. */
function laidOut(
  { start, end }: Node,
  parts: readonly [Node, Converted][],
  { code }: FileContext,
): Converted {
  const converted = parts.map(([, part]) => part);
  return {
    ...madeOf(
      spliced(
        code,
        start,
        end,
        parts.map(([node, { text }]) => [node, text]),
      ),
      converted,
    ),
    mayStrand: converted.some(
      ({ selects, mayStrand }) => mayStrand || (selects.length && parts.length > 1),
    ),
  };
}

/** What follows `...` in an array: `P.array(p)`, which `.select()` may follow. */
function convertVariadic(expression: Node, place: Place, context: FileContext): Converted {
  const convert: Convert = (node) => convertPattern(node, place.item(), context);
  const node = unwrap(expression);
  if (node.type === 'CallExpression') {
    const [item] = node.arguments;
    if (memberOfP(node.callee, context.names) === 'array')
      return item ? helper('rest', [convert(item)]) : plain(use('_'));
    const { callee } = node;
    const array =
      callee.type === 'MemberExpression' &&
      staticKey(callee.property, callee.computed) === 'select' &&
      unwrap(callee.object);
    if (
      array &&
      array.type === 'CallExpression' &&
      memberOfP(array.callee, context.names) === 'array'
    ) {
      const each = array.arguments[0] ? convert(array.arguments[0]) : plain(use('_'));
      return selection(node.arguments, each, convert, context);
    }
  }
  throw new LeftAlone('something other than P.array is spread into a pattern');
}

function convertArray(node: ArrayExpression, place: Place, context: FileContext): Converted {
  const isFixed = node.elements.every((each) => each?.type !== 'SpreadElement');
  const parts = node.elements.map((element, index): [Node, Converted] => {
    if (!element) throw new LeftAlone('an array pattern has a hole');
    if (element.type === 'SpreadElement')
      return [element.argument, convertVariadic(element.argument, place, context)];
    const inner = isFixed ? place.item(index, node.elements.length) : place.item();
    const item = convertPattern(element, inner, context);
    // A bare `undefined` needs its item to be there in casewise too.
    return [
      element,
      item.isOptional && !inner.isThere && item.text !== 'undefined' ? present(item) : item,
    ];
  });
  return laidOut(node, parts, context);
}

/** `Option.P.Some(p)`, whose call is kept; or, where that would make an instance, the object that it stands for. */
function convertFactoryCall(
  call: CallExpression,
  { tags, keys, isPlain }: Factory,
  place: Place,
  context: FileContext,
): Converted {
  const parts = keys.map((key, index) => {
    const inner = place.field(key, tags);
    return inKey(convertPattern(call.arguments[index] as Node, inner, context), inner);
  });
  const texts = parts.map(({ text }) => text);
  const written = (value: unknown): string =>
    typeof value === 'string' ? context.quote + value + context.quote : String(value);
  const fields = [
    ...tags.map(([key, value]) => `${key}: ${written(value)}`),
    ...keys.map((key, index) => `${key}: ${texts[index] as string}`),
  ];
  const text = isPlain
    ? `${context.code.slice(call.start, (call.typeArguments ?? call.callee).end)}(${argumentsText(call, texts, context)})`
    : `{ ${fields.join(', ')} }`;
  return { ...madeOf(text, parts), mayStrand: parts.some(({ selects }) => selects.length) };
}

/** A pattern that is not written in place. */
function convertReference(node: Node, place: Place, context: FileContext): Converted {
  const meaning = context.knowledge.meaningOf(node);
  if (!meaning) {
    const source = context.code.slice(node.start, node.end);
    const subject = source.length > 40 || source.includes('\n') ? 'an expression' : source;
    throw new LeftAlone(
      `${subject} may hold a pattern of ts-pattern, or a value that casewise reads differently`,
    );
  }
  const text = context.text(node);
  if (meaning.is === 'primitive') return { ...plain(text), isOptional: meaning.mayBeUndefined };
  if (meaning.is === 'function') return plain(`${use('literal')}(${text})`);
  const { selects, isOptional, keys, borrows } = meaning;
  const reference = {
    text,
    selects,
    isOptional,
    wasOptional: isOptional,
    borrows,
    hasFixedSelection: selects.length > 0,
    mayStrand: selects.length > 0,
  };
  return keys ? unlessArray(reference, keys, place, context) : reference;
}

/** Converts a pattern, or throws `LeftAlone`. */
export function convertPattern(expression: Node, place: Place, context: FileContext): Converted {
  const node = unwrap(expression);
  if (node !== expression) return convertWrapped(expression, place, context);
  const literal = literalValue(node, context.names);
  if (Object.is(literal?.[0], -0)) throw new LeftAlone('casewise does not tell -0 from 0');
  if (literal) return { ...plain(context.text(node)), isOptional: literal[0] === undefined };
  if (node.type === 'ObjectExpression') return convertObject(node, place, context);
  if (node.type === 'ArrayExpression') return convertArray(node, place, context);
  const built = convertBuilt(
    node,
    place,
    (inner, at = place) => convertPattern(inner, at, context),
    context,
  );
  if (built) return built;
  const factory = node.type === 'CallExpression' && context.knowledge.factoryAt(node);
  return factory
    ? convertFactoryCall(node, factory, place, context)
    : convertReference(node, place, context);
}

/** A pattern in brackets, or with a type after it. */
function convertWrapped(wrapper: Node, place: Place, context: FileContext): Converted {
  const { expression, typeAnnotation } = wrapper as Node & {
    expression: Node;
    typeAnnotation?: Node;
  };
  const inner = convertPattern(expression, place, context);
  const type = typeAnnotation && context.text(typeAnnotation);
  // `as const` is allowed only on a literal.
  if (type === 'const' && inner.text.startsWith('\0')) return inner;
  const parts: [Node, string][] = [[expression, inner.text]];
  if (type) parts.push([typeAnnotation, type]);
  parts.sort(([left], [right]) => left.start - right.start);
  return { ...inner, text: spliced(context.code, wrapper.start, wrapper.end, parts) };
}
