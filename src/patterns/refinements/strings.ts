import { escapeRegex } from '../../engine/escape-regex.js';
import type { Built } from '../../infer/pattern/built.js';
import type { AffixForm, AffixSide } from '../../infer/read/affix.js';
import type { Eager } from '../../infer/support/inference-control.js';
import { _ } from '../wildcard.js';
import { refinement } from './refinement.js';

/** It narrows by its text, and still goes wherever a pattern for some strings does. */
type Affix<Text, At extends AffixSide> = Built<AffixForm<Text, At>> & Built<{ type: string }>;

function quoted(name: string, text: string): string {
  if (typeof text !== 'string') throw new TypeError(`${name}: expected a string`);
  return JSON.stringify(text);
}

/**
 * A string that starts with `prefix`.
 *
 * @example
 * startsWith('refs/')('refs/heads/main'); // => true
 */
export const startsWith = <Text extends string>(prefix: Text): Affix<Text, 'start'> & Eager<Text> =>
  refinement(
    String,
    (value: string) => value.startsWith(prefix),
    `a string that starts with ${quoted('startsWith', prefix)}`,
    { pattern: `^${escapeRegex(prefix)}` },
  );

/**
 * A string that ends with `suffix`.
 *
 * @example
 * endsWith('.ts')('index.ts'); // => true
 */
export const endsWith = <Text extends string>(suffix: Text): Affix<Text, 'end'> & Eager<Text> =>
  refinement(
    String,
    (value: string) => value.endsWith(suffix),
    `a string that ends with ${quoted('endsWith', suffix)}`,
    { pattern: `${escapeRegex(suffix)}$` },
  );

/**
 * A string that contains `part`.
 *
 * @example
 * includes('@')('ada'); // => false
 */
export const includes = <Text extends string>(part: Text): Affix<Text, 'anywhere'> & Eager<Text> =>
  refinement(
    String,
    (value: string) => value.includes(part),
    `a string that includes ${quoted('includes', part)}`,
    { pattern: escapeRegex(part) },
  );

/**
 * Any value but `null`, `undefined` and a string of only white space.
 *
 * @example
 * [0, false, ' ', null].filter(present); // => [0, false]
 */
export const present: Built<{ type: NonNullable<unknown> }> = /* @__PURE__ */ refinement(
  _,
  (value: unknown) =>
    typeof value === 'string' ? /\S/.test(value) : value !== null && value !== undefined,
  'a value that is not nullish or blank',
  { not: { anyOf: [{ type: 'null' }, { type: 'string', pattern: '^\\s*$' }] } },
  'blank',
);

/** A refinement for the strings that `regex` accepts, which may go by the name of a `format`. */
export const spelled = (
  regex: RegExp,
  expected: string,
  format?: string,
): Built<{ type: string }> =>
  refinement(String, (value: string) => regex.test(value), expected, {
    ...(format && { format }),
    pattern: regex,
  });

/**
 * A string of decimal digits, with or without a sign.
 *
 * @example
 * ['-12', '12px', 12].filter(integerString); // => ['-12']
 */
export const integerString: Built<{ type: string }> = /* @__PURE__ */ spelled(
  /^[+-]?[0-9]+$/,
  'a string that spells an integer',
);

/**
 * A UUID of any version, in either case.
 *
 * @example
 * uuid('123E4567-E89B-12D3-A456-426614174000'); // => true
 */
export const uuid: Built<{ type: string }> = /* @__PURE__ */ spelled(
  /^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/,
  'a UUID',
  'uuid',
);
