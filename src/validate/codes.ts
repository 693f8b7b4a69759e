import { describe } from '../engine/describe.js';
import { typeNameOf } from '../engine/inspect-pattern.js';
import { isArray, isObject } from '../engine/inspect-value.js';
import type { Code } from '../engine/issue.js';
import type { Check, Keywords } from '../engine/shape.js';
import { reaches } from '../patterns/refinements/lengths.js';

/** A kind of failure, and the bound that was missed. */
export type Cause = readonly [code: Code, limit?: number];

const sizeOf = (value: unknown): number =>
  isArray(value) ? value.length : isObject(value) ? Object.keys(value).length : NaN;

const amountOf = (value: unknown): number => (typeof value === 'number' ? value : NaN);

const BOUNDS: [keyword: string, code: Code, misses: (value: unknown, limit: number) => boolean][] =
  [
    ['minimum', 'min', (value, limit): boolean => !(amountOf(value) >= limit)],
    ['maximum', 'max', (value, limit): boolean => !(amountOf(value) <= limit)],
    ['exclusiveMinimum', 'above', (): boolean => true],
    ['exclusiveMaximum', 'below', (): boolean => true],
    ['multipleOf', 'multiple', (): boolean => true],
    [
      'minLength',
      'short',
      (value, limit): boolean => typeof value === 'string' && !reaches(value, limit),
    ],
    [
      'maxLength',
      'long',
      (value, limit): boolean => typeof value === 'string' && reaches(value, limit + 1),
    ],
    ['minItems', 'few', (value, limit): boolean => sizeOf(value) < limit],
    ['maxItems', 'many', (value, limit): boolean => sizeOf(value) > limit],
    ['minProperties', 'few', (): boolean => true],
    ['maxProperties', 'many', (): boolean => true],
  ];

const FORMATS = /* @__PURE__ */ new Map<unknown, Code>([
  ['email', 'email'],
  ['idn-email', 'email'],
  ['uri', 'url'],
  ['iri', 'url'],
  ['uuid', 'uuid'],
  ['date', 'date'],
  ['date-time', 'date'],
]);

/** A refinement's JSON Schema keywords already say what it asks. */
function causeByKeywords(keywords: Keywords, value: unknown): Cause {
  if (keywords.type === 'integer' && !Number.isInteger(value)) return ['integer'];
  for (const [keyword, code, misses] of BOUNDS) {
    const limit = keywords[keyword];
    if (typeof limit === 'number' && misses(value, limit)) return [code, limit];
  }
  if (keywords.uniqueItems) return ['repeated'];
  return [keywords.enum ? 'choice' : (FORMATS.get(keywords.format) ?? 'format')];
}

function causeOfCheck({ code, keywords }: Check, value: unknown): Cause {
  if (code) return typeof code === 'function' ? code(value as never) : [code];
  return typeof keywords === 'object' ? causeByKeywords(keywords, value) : ['custom'];
}

/** Why a value of the right type fails all of `patterns`. */
export function causeOfValue(patterns: readonly unknown[], value: unknown): Cause {
  if (patterns.length !== 1) return ['union'];
  const shape = describe(patterns[0]);
  if (shape.kind === 'check') return causeOfCheck(shape, value);
  if (shape.kind === 'not') return ['excluded'];
  if (shape.kind === 'convert') return ['conversion'];
  return [shape.kind === 'some' || shape.kind === 'array' ? 'contains' : 'custom'];
}

const isLiteral = (pattern: unknown): boolean =>
  !typeNameOf(pattern) && describe(pattern).kind === 'literal';

/** Why a value is not even of the type that one of `patterns` asks for. */
export const causeOfType = (patterns: readonly unknown[]): Cause => [
  patterns.every(isLiteral) ? 'choice' : 'type',
];
