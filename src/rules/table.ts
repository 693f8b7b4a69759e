import { stateless } from '../engine/inspect-pattern.js';
import { isArray, isObject, isPlain } from '../engine/inspect-value.js';
import { integerString, present } from '../patterns/refinements/strings.js';

/** A rule's wording and its test. Where it takes an argument, the wording leads up to that. */
export type Rule = readonly [expected: string, holds: (value: never, argument: never) => boolean];

export const NUMBER_STRING = /^[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?$/;

const spells =
  (regex: RegExp) =>
  (value: unknown): boolean =>
    typeof value === 'string' && regex.test(value);

/** A date's local day, as a number that rises with it. `NaN` for anything else. */
const dayOf = (date: unknown): number =>
  date instanceof Date ? Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) : NaN;

const compareDays =
  (sign: number) =>
  (value: unknown, other: Date | number | string = new Date()): boolean =>
    Math.sign(dayOf(value) - dayOf(new Date(other))) === sign;

type Sized = { length?: number } | null | undefined;

const lengthOf = (value: Sized): number => value?.length ?? NaN;

/** The rules that are written as a name. */
export const PLAIN = {
  present: ['a value that is not nullish or blank', (value: unknown): boolean => present(value)],
  string: ['a string', (value: unknown): boolean => typeof value === 'string'],
  boolean: ['a boolean', (value: unknown): boolean => typeof value === 'boolean'],
  func: ['a function', (value: unknown): boolean => typeof value === 'function'],
  object: ['an object', (value: unknown): boolean => typeof value === 'object'],
  number: ['a number', (value: unknown): boolean => typeof value === 'number' && value === value],
  integer: ['an integer', Number.isInteger],
  hexadecimal: ['an integer', Number.isInteger],
  zero: ['0', (value: unknown): boolean => value === 0],
  nil: ['null', (value: unknown): boolean => value === null],
  undef: ['undefined', (value: unknown): boolean => value === undefined],
  true: ['true', (value: unknown): boolean => value === true],
  false: ['false', (value: unknown): boolean => value === false],
  truthy: ['a truthy value', (value: unknown): boolean => !!value],
  falsy: ['a falsy value', (value: unknown): boolean => !value],
  plainObject: [
    'a plain object',
    (value: unknown): boolean => isObject(value) && isPlain(value) && !isArguments(value),
  ],
  args: ['an arguments object', isArguments],
  array: ['an array', isArray],
  regex: ['a RegExp', (value: unknown): boolean => value instanceof RegExp],
  date: ['a Date', (value: unknown): boolean => value instanceof Date],
  emptyString: ['a blank string', spells(/^\s*$/)],
  numberString: ['a string that spells a number', spells(NUMBER_STRING)],
  integerString: [
    'a string that spells an integer',
    (value: unknown): boolean => integerString(value),
  ],
  zeroString: ['a string that spells 0', spells(/^[+-]?(?:0+(?:\.0*)?|\.0+)$/)],
  hexadecimalString: ['a string of hexadecimal digits', spells(/^[+-]?(?:0x)?[0-9a-f]+$/i)],
  today: ['a Date today', compareDays(0)],
  sameDate: ['a Date today', compareDays(0)],
  futureDate: ['a Date after today', compareDays(1)],
  pastDate: ['a Date before today', compareDays(-1)],
} satisfies Record<string, Rule>;

function isArguments(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Arguments]';
}

/** The rules that are written as `{ rule: argument }`. */
export const COMPARING = {
  equal: ['a value loosely equal to', (value: unknown, other: unknown): boolean => value == other],
  unequal: [
    'a value not loosely equal to',
    (value: unknown, other: unknown): boolean => value != other,
  ],
  exactly: ['exactly', (value: unknown, other: unknown): boolean => value === other],
  notExactly: ['anything but', (value: unknown, other: unknown): boolean => value !== other],
  greaterThan: ['a value greater than', (value: number, limit: number): boolean => value > limit],
  greaterThanOrEqualTo: [
    'a value of at least',
    (value: number, limit: number): boolean => value >= limit,
  ],
  lessThan: ['a value less than', (value: number, limit: number): boolean => value < limit],
  lessThanOrEqualTo: [
    'a value of at most',
    (value: number, limit: number): boolean => value <= limit,
  ],
  longerThan: ['a length over', (value: Sized, limit: number): boolean => lengthOf(value) > limit],
  longerThanOrEqualTo: [
    'a length of at least',
    (value: Sized, limit: number): boolean => lengthOf(value) >= limit,
  ],
  shorterThan: [
    'a length under',
    (value: Sized, limit: number): boolean => lengthOf(value) < limit,
  ],
  shorterThanOrEqualTo: [
    'a length of at most',
    (value: Sized, limit: number): boolean => lengthOf(value) <= limit,
  ],
  matches: [
    'a value matching',
    (value: unknown, regex: RegExp): boolean => stateless(regex).test(String(value)),
  ],
  instanceOf: [
    'an instance of',
    (value: unknown, constructor: typeof Object): boolean => value instanceof constructor,
  ],
  sameDate: ['a Date on the day of', compareDays(0)],
  futureDate: ['a Date after the day of', compareDays(1)],
  pastDate: ['a Date before the day of', compareDays(-1)],
} satisfies Record<string, Rule>;

/** The rules that turn an array into a string, which JavaScript does by recursion. */
export const COERCING: readonly string[] = [
  'equal',
  'unequal',
  'greaterThan',
  'greaterThanOrEqualTo',
  'lessThan',
  'lessThanOrEqualTo',
  'matches',
] satisfies (keyof typeof COMPARING)[];

export const ALIASES = {
  required: 'present',
  eq: 'equal',
  gt: 'greaterThan',
  gte: 'greaterThanOrEqualTo',
  lt: 'lessThan',
  lte: 'lessThanOrEqualTo',
  lengthy: 'longerThan',
  minlength: 'longerThanOrEqualTo',
  maxlength: 'shorterThanOrEqualTo',
  match: 'matches',
  inst: 'instanceOf',
  str: 'string',
  bool: 'boolean',
  fn: 'func',
  obj: 'object',
  num: 'number',
  int: 'integer',
  arr: 'array',
  rx: 'regex',
  emtStr: 'emptyString',
  numstr: 'numberString',
  intstr: 'integerString',
  hexStr: 'hexadecimalString',
  hexstr: 'hexadecimalString',
  hex: 'hexadecimal',
  future: 'futureDate',
  past: 'pastDate',
} as const;

/** The names in a table, with their aliases. */
export type NamesIn<Table> =
  | keyof Table
  | {
      [Alias in keyof typeof ALIASES]: (typeof ALIASES)[Alias] extends keyof Table ? Alias : never;
    }[keyof typeof ALIASES];

export const fullName = (name: string): string =>
  Object.hasOwn(ALIASES, name) ? ALIASES[name as keyof typeof ALIASES] : name;

export const ruleIn = (table: Record<string, Rule>, name: string): Rule | undefined =>
  Object.hasOwn(table, fullName(name)) ? table[fullName(name)] : undefined;
