import { describe } from '../../engine/describe.js';
import { isArray, isObject, isPlain } from '../../engine/inspect-value.js';
import type { Keywords, Shape } from '../../engine/shape.js';
import { acceptsMissing, test } from '../../engine/test.js';
import { converts } from '../../plan/conversions.js';
import { admits } from '../../validate/explain/admits-type.js';
import { ANNOTATIONS, anyOfSchemas } from './merge-schemas.js';

/** Whether JSON can hold a value as it is. */
export const isJson = (value: unknown): boolean =>
  isArray(value) || (isObject(value) && isPlain(value))
    ? Object.values(value).every(isJson)
    : value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);

/** Under `fromText`, the schema of what JSON can hold only as text. */
export function spelledOut(shape: Shape): Keywords | undefined {
  const instance = shape.kind === 'check' && shape.instanceOf;
  const isBigInt = shape.kind === 'type' && shape.name === 'bigint';
  if (instance === URL) return { type: 'string', format: 'uri' };
  return instance === Date || isBigInt ? { type: 'string' } : undefined;
}

const READ_FROM_TEXT = ['number', 'integer', 'boolean', 'array'];

const isReadFromText = ({ type, const: value, enum: values, anyOf }: Keywords): boolean =>
  [type, typeof value, ...[values ?? []].flat().map((each) => typeof each)]
    .flat()
    .some((name) => READ_FROM_TEXT.includes(name as string)) ||
  (isArray(anyOf) && (anyOf as Keywords[]).some(isReadFromText));

const BLANK = { type: 'string', pattern: '^\\s*$' };

/** Whether blank text is read as a missing value or as `null` there, and the schema does not allow it anyway. */
function takesBlank(schema: Keywords, pattern: unknown): boolean {
  const demands = Object.keys(schema).filter((keyword) => !ANNOTATIONS.includes(keyword));
  const allowsAnyString = demands.every(
    (keyword) => keyword === 'type' && [schema.type].flat().includes('string'),
  );
  return (
    !allowsAnyString &&
    (acceptsMissing(pattern) || (admits(pattern, 'null') && test(pattern, null)))
  );
}

/** Under `fromText`, a place also takes text. What that must spell is left to the pattern to check. */
export function orText(schema: Keywords, pattern: unknown): Keywords {
  const text = isReadFromText(schema) ? { type: 'string' } : takesBlank(schema, pattern) && BLANK;
  if (!text) return schema;
  const demands = { ...schema };
  const annotations: Keywords = {};
  for (const keyword of ANNOTATIONS) {
    if (schema[keyword] !== undefined) annotations[keyword] = schema[keyword];
    delete demands[keyword];
  }
  return { ...anyOfSchemas([demands, text]), ...annotations };
}

/** The parts of an `allOf`, without what they ask of a place that another of them converts. */
export function outputParts(parts: readonly unknown[]): unknown[] {
  const converting = parts.filter((part) => converts(part));
  if (!converting.length) return [...parts];
  const shapes = converting.map(describe);
  if (shapes.some(({ kind }) => kind !== 'object')) return converting;
  const converted = shapes.flatMap((shape) =>
    shape.kind === 'object'
      ? shape.fields.filter(([, field]) => converts(field)).map(([key]) => key)
      : [],
  );
  return parts.flatMap((part) => {
    const shape = describe(part);
    if (shape.kind !== 'object') return [];
    const own = shape.fields.filter(([key, field]) => !converted.includes(key) || converts(field));
    return own.length === shape.fields.length ? [part] : [Object.fromEntries(own)];
  });
}
