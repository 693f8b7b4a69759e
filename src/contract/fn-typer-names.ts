import { isArray, type Dictionary } from '../engine/inspect-value.js';
import { patternNamed } from '../engine/named-types.js';
import { not, union } from '../patterns/logic.js';
import { integer } from '../patterns/refinements/numbers.js';
import { refine } from '../patterns/when.js';
import { _ } from '../patterns/wildcard.js';
import { withArticle } from '../validate/wording.js';

const ALIASES: Record<string, string> = {
  '*': 'any',
  a: 'array',
  b: 'boolean',
  d: 'date',
  e: 'error',
  f: 'function',
  i: 'integer',
  n: 'number',
  o: 'object',
  p: 'promise',
  r: 'regexp',
  s: 'string',
};

const BOXED = ['string', 'number', 'boolean', 'bigint', 'symbol'];

/** Tags that no global's `Symbol.toStringTag` gives away. */
const TAGS = ['object', 'date', 'error', 'regexp', 'arguments', 'generator', 'asyncgenerator'];

export const fullName = (name: string): string =>
  Object.hasOwn(ALIASES, name) ? (ALIASES[name] as string) : name;

/** The name that `fnTyper` has for a value's type. A boxed primitive is an `object`. */
export function typeNameOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  if (isArray(value)) return 'array';
  const tag = Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
  return BOXED.includes(tag) ? 'object' : tag;
}

/** Whether the platform has a built-in with this tag: `map`, `uint8array`, `url`, `math`. */
function isTag(name: string): boolean {
  const globals = globalThis as unknown as Record<string, Dictionary | undefined>;
  return (
    TAGS.includes(name) ||
    Object.getOwnPropertyNames(globals).some((key) => {
      if (key.toLowerCase() !== name) return false;
      const global = globals[key];
      const tagged = (global?.prototype ?? global) as Dictionary | undefined;
      return !!global?.BYTES_PER_ELEMENT || tagged?.[Symbol.toStringTag] === key;
    })
  );
}

/** The pattern for a type name, in a box because `undefined` is one. Nothing for an unknown name. */
export function patternFor(name: string): [pattern: unknown] | undefined {
  if (name === 'integer') return [integer];
  if (name === 'any') return [not(union([null, undefined]))];
  const common = patternNamed(name);
  if (common || !isTag(name)) return common;
  return [
    refine(_, (value: unknown) => typeNameOf(value) === name, { expected: withArticle(name) }),
  ];
}
