import { reaches } from '../../../patterns/refinements/lengths.js';
import { gt, gte, lt, lte } from '../../../patterns/refinements/numbers.js';
import { refinement } from '../../../patterns/refinements/refinement.js';
import { counted } from '../../../validate/wording.js';
import type { Reader } from '../keyword-reader.js';
import { formatDemands } from './format.js';

/** A number as whole digits and a power of ten: 0.0075 is `[75n, -4]`. */
function decimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Divides the numbers as they were written. In binary, 0.3 is no multiple of 0.1. */
function isMultiple(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  if (!Number.isFinite(value)) return false;
  const [[digits, exponent], [stepDigits, stepExponent]] = [decimal(value), decimal(step)];
  const scale = (power: number): bigint => 10n ** BigInt(power - Math.min(exponent, stepExponent));
  return (digits * scale(exponent)) % (stepDigits * scale(stepExponent)) === 0n;
}

/** What a schema asks of a number. */
export function numberDemands(reader: Reader): unknown[] {
  const demands: unknown[] = [];
  for (const [keyword, exclusive, within, beyond] of [
    ['minimum', 'exclusiveMinimum', gte, gt],
    ['maximum', 'exclusiveMaximum', lte, lt],
  ] as const) {
    const limit = reader.number(keyword);
    const written = reader.schema[exclusive];
    const isFlag = typeof written === 'boolean' && reader.scope.dialect.flagBounds;
    if (isFlag && written && limit === undefined)
      throw reader.malformed(exclusive, `given with "${keyword}"`);
    if (limit !== undefined) demands.push((isFlag && written ? beyond : within)(limit));
    const exclusiveLimit = isFlag ? undefined : reader.number(exclusive);
    if (exclusiveLimit !== undefined) demands.push(beyond(exclusiveLimit));
  }
  const step = reader.number('multipleOf');
  if (step !== undefined) {
    if (step <= 0) throw reader.malformed('multipleOf', 'greater than 0');
    const accepts = (value: number): boolean => isMultiple(value, step);
    demands.push(refinement(Number, accepts, `a multiple of ${step}`, { multipleOf: step }));
  }
  return [...demands, ...formatDemands(reader, 'number')];
}

const SIZES = {
  Length: [String, 'a string of', 'character', reaches],
  Items: [Array, 'an array of', 'item', reaches],
  Properties: [
    Object,
    'an object with',
    'key',
    (value: object, count: number): boolean => Object.keys(value).length >= count,
  ],
} as const;

/** `minLength` and `maxLength`, or their like for items and properties. */
export function sizeDemands(reader: Reader, measure: keyof typeof SIZES): unknown[] {
  const [base, lead, noun, has] = SIZES[measure];
  return (['min', 'max'] as const).flatMap((end) => {
    const count = reader.count(end + measure);
    if (count === undefined) return [];
    return refinement(
      base,
      end === 'min'
        ? (value): boolean => has(value, count)
        : (value): boolean => !has(value, count + 1),
      `${lead} at ${end === 'min' ? 'least' : 'most'} ${counted(count, noun)}`,
      { [end + measure]: count },
    );
  });
}

/** What a schema asks of a string. */
export function stringDemands(reader: Reader): unknown[] {
  const demands = sizeDemands(reader, 'Length');
  const source = reader.text('pattern');
  if (source !== undefined) demands.push(reader.regex('pattern', source));
  return [...demands, ...formatDemands(reader, 'string')];
}
