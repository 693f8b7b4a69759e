import { describe } from '../../../engine/describe.js';
import type { Check } from '../../../engine/shape.js';
import { refine } from '../../../patterns/when.js';
import { prepare } from '../../../plan/prepare.js';
import { admits } from '../../../validate/explain/admits-type.js';
import { standardFormats } from '../formats.js';
import type { Reader } from '../keyword-reader.js';
import { refusal } from '../scope.js';

/**
 * Whether a format is about values of a type. A regex is about strings, and `integer` about numbers. A
 * predicate does not say, so it is about numbers only where the schema's `type` is a numeric one.
 */
function isAbout(format: unknown, type: string, { schema }: Reader): boolean {
  if (!admits(format, 'symbol')) return admits(format, type);
  const types = [schema.type].flat();
  const isNumeric =
    !types.includes('string') && (types.includes('number') || types.includes('integer'));
  return isNumeric === (type === 'number');
}

/** What `format` asks of a string or a number. An unknown one is an annotation. */
export function formatDemands(reader: Reader, type: 'string' | 'number'): unknown[] {
  const name = reader.text('format');
  if (name === undefined) return [];
  const { flavour } = reader.translation;
  const formats = flavour.formats ?? (reader.scope.dialect.assertsFormats && standardFormats());
  if (!formats) return [];
  if (!Object.hasOwn(formats, name)) {
    if (flavour.strict) throw refusal(`cannot assert the unknown format "${name}"`, reader.scope);
    return [];
  }
  if (!isAbout(formats[name], type, reader)) return [];
  const accepts = prepare(formats[name]);
  return [
    refine(type === 'string' ? String : Number, (value) => accepts(value), {
      expected: `a ${type} in the format ${name}`,
      keywords: { format: name },
      pure: (describe(formats[name]) as Partial<Check>).pure === true,
    }),
  ];
}
