import { isObjectCode } from '../codegen/site.js';
import { FAILED } from '../engine/conversion.js';
import { goesFirst } from '../engine/describe.js';
import { isOptional, type Test } from '../engine/node.js';
import type { Backend, Decode, DecodedField } from '../plan/decoding.js';
import { createWriter } from './generate-test.js';

/** The code for the listed keys of an object. Each is read once, and tested where it is read. */
function generateObject(
  fields: readonly DecodedField[],
  general: Decode,
  compiled: Map<unknown, Test>,
): Decode {
  if (fields.some(({ key }) => key in Object.prototype)) return general;
  const { program, write } = createWriter(compiled);
  const failed = program.constant(FAILED);
  const fail = `return ${failed};`;
  const slots = fields.map((field) => ({
    ...field,
    name: program.fresh('v'),
    at: program.constant(field.key),
  }));
  const tags = slots.filter(({ key, pattern }) => goesFirst([key, pattern]));
  const others = slots.filter((slot) => !tags.includes(slot));
  type Slot = (typeof slots)[number];

  const read = ({ name, key }: Slot): string => `let ${name} = ${program.read('value', key)};\n`;
  const check = ({ name, pattern, decode }: Slot): string =>
    decode
      ? `if ((${name} = ${program.constant(decode)}(${name})) === ${failed}) ${fail}\n`
      : write(pattern, { value: name, fail, captures: undefined });
  // Whether a key that holds nothing may be missing is the general decoder's to say, before any test.
  const unusual = [
    ...others
      .filter(({ pattern }) => !isOptional(pattern))
      .map(({ name }) => `${name} === undefined`),
    'false',
  ];
  const store = ({ name, at, pattern }: Slot): string =>
    `${isOptional(pattern) ? `if (${name} !== undefined || ${at} in value) ` : ''}result[${at}] = ${name};\n`;
  const code = [
    `if (!(${isObjectCode('value', program)})) ${fail}\n`,
    ...tags.map((slot) => read(slot) + check(slot)),
    ...others.map(read),
    `if (${unusual.join(' || ')}) return ${program.constant(general)}(value);\n`,
    ...others.map(check),
    'const result = {};\n',
    ...slots.map(store),
    'return result;',
  ];
  return (program.link('value', code.join(''), general) as Decode | undefined) ?? general;
}

/** Has a decoder made of generated code, where the platform allows that. */
export function generatingBackend(): Backend {
  const compiled = new Map<unknown, Test>();
  return {
    test: createWriter(compiled).separate,
    object: (fields, general) => generateObject(fields, general, compiled),
  };
}
