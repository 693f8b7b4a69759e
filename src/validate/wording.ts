import { describe, isWildcard } from '../engine/describe.js';
import { typeNameOf } from '../engine/inspect-pattern.js';
import { isArray, isPlain, prototypeOf } from '../engine/inspect-value.js';
import { spreadOf } from '../engine/node.js';
import type { Shape, TypeName } from '../engine/shape.js';
import { admits } from './explain/admits-type.js';
import { formatPath, quote } from './issue.js';

const MOST_OPTIONS = 12;
const DEEPEST = 6;

const TYPES: Record<TypeName, string> = {
  string: 'a string',
  number: 'a number',
  boolean: 'a boolean',
  bigint: 'a bigint',
  symbol: 'a symbol',
  function: 'a function',
  array: 'an array',
  object: 'an object',
};

export const withArticle = (noun: string): string =>
  `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** `2 items`, `1 to 2 items` or `at least 1 item`. */
export const countedRange = (min: number, max: number, noun: string): string =>
  max === Infinity
    ? `at least ${counted(min, noun)}`
    : (min === max ? '' : `${min} to `) + counted(max, noun);

/** The tag tells a real `Date` from an object that only inherits from one, whose methods would throw. */
const isInvalidDate = (value: object): boolean =>
  value instanceof Date &&
  Object.prototype.toString.call(value) === '[object Date]' &&
  Number.isNaN(value.getTime());

/** The kind of a value, which gives away nothing of its content. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (value === '') return 'an empty string';
  if (typeof value !== 'object') return TYPES[typeof value as TypeName];
  if (isArray(value)) {
    return value.length ? `an array of ${counted(value.length, 'item')}` : 'an empty array';
  }
  if (isPlain(value)) return 'an object';
  if (isInvalidDate(value)) return 'an invalid Date';
  const name: unknown = (prototypeOf(value) as Partial<object>).constructor?.name;
  if (typeof name !== 'string' || !/^[\w$]+$/.test(name)) return 'an object';
  // Made by another window or `vm` context, it is no instance of the class of that name here.
  const isAlien = !(value instanceof Object) && 'isPrototypeOf' in value;
  return `an instance of ${name}${isAlien ? ' from another realm' : ''}`;
}

export function literalText(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol') return formatPath([value]).slice(1, -1);
  if (typeof value === 'function') return 'one particular function';
  return typeof value === 'object' && value ? 'one particular object' : String(value);
}

/** `a, b or c`, with `null` and `undefined` last, and only the first dozen of a long list. */
export function either(options: readonly string[]): string {
  if (options.length === 1) return options[0] as string;
  const nullish = ['null', 'undefined'].filter((option) => options.includes(option));
  const all = [...new Set(options.filter((option) => !nullish.includes(option))), ...nullish];
  const last =
    all.length > MOST_OPTIONS + 1 ? `one of ${all.splice(MOST_OPTIONS).length} more` : all.pop();
  return all.length ? `${all.join(', ')} or ${String(last)}` : (last ?? 'no value');
}

/**
 * Completes "expected …". Where the issue's path cannot lead into an object or array, as under `not`,
 * `outline` shows what is in it.
 */
export function expectation(pattern: unknown, outline = false, depth = 0): string {
  if (depth > DEEPEST) return 'a matching value';
  const name = typeNameOf(pattern);
  if (name) return TYPES[name];
  const shape = describe(pattern);
  const inner = (part: unknown, outlined = outline): string =>
    expectation(part, outlined, depth + 1);
  switch (shape.kind) {
    case 'literal':
      return literalText(shape.value);
    case 'type':
      return TYPES[shape.name];
    case 'object':
      return outline && shape.fields.length ? `an object like ${sketch(shape)}` : 'an object';
    case 'array':
      return outline ? `an array like ${sketch(shape)}` : 'an array';
    case 'anyOf':
      return either(shape.patterns.map((option) => inner(option)));
    case 'allOf':
      return isWildcard(shape) ? 'any value' : together(shape.patterns, inner);
    case 'not':
      return `anything but ${inner(shape.pattern, true)}`;
    case 'some':
      return `an array with an item that is ${inner(shape.pattern, true)}`;
    case 'bind':
      return inner(shape.pattern);
    case 'lazy':
      return inner(shape.resolve());
    case 'entries':
      return { record: 'a plain object', map: 'a Map', set: 'a Set' }[shape.container];
    case 'convert':
      if (shape.syntax) return shape.syntax === 'json' ? 'a string of JSON' : inner(shape.to);
      return inner(shape.from).replace('any value', 'a value');
    case 'foreign':
      return `a value that the ${shape.schema['~standard'].vendor} schema accepts`;
    case 'check':
      if (shape.expected) return shape.expected;
      if (shape.parts || shape.problems) return inner(shape.base);
      return `${inner(shape.base).replace('any value', 'a value')} that passes the predicate`;
    default:
      return 'a matching value';
  }
}

/** What a length asks of a value of a known type, if the pattern is one. */
export function lengthExpected(pattern: unknown, type: string): string | undefined {
  const shape = describe(pattern);
  return shape.kind === 'check' ? shape.expectedOf?.[type as 'string' | 'array'] : undefined;
}

/** The parts of an `allOf`. Where they take only strings or only arrays, a length says no more than that. */
function together(parts: readonly unknown[], word: (part: unknown) => string): string {
  const types = ['string', 'array'].filter((type) => parts.every((part) => admits(part, type)));
  const words = parts.map((part) => lengthExpected(part, types.join()) ?? word(part));
  const isSaid = (text: string): boolean =>
    words.some((other) => other.startsWith(`${text} of at `));
  return [...new Set(words.filter((text) => !isSaid(text)))].join(' and ');
}

/** An object or array pattern, one level deep. */
function sketch(shape: Extract<Shape, { kind: 'object' | 'array' }>): string {
  const brief = (part: unknown): string => expectation(part, false, DEEPEST - 2);
  if (shape.kind === 'object') {
    return `{ ${shape.fields.map(([key, field]) => `${formatPath([key])}: ${brief(field)}`).join(', ')} }`;
  }
  const items = shape.items.map((item) => {
    const spread = spreadOf(item);
    return spread ? `...${brief(spread.guard)}` : brief(item);
  });
  return `[${items.join(', ')}]`;
}
