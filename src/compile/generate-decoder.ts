import { isObjectCode } from '../codegen/site.js';
import { FAILED } from '../engine/conversion.js';
import { goesFirst, needsValue } from '../engine/describe.js';
import { getOrCreate } from '../engine/get-or-create.js';
import { typeNameOf } from '../engine/inspect-pattern.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { isOptional, nodeOf, type Node, type Test } from '../engine/node.js';
import type { Backend, Decode } from '../plan/decoding.js';
import { prepare } from '../plan/prepare.js';
import { BOOLEAN, NULL, NUMBER, STRING, UNDEFINED, wholeTypesOf } from '../plan/whole-types.js';
import { createWriter } from './generate-test.js';
import { writeResult, type Slot } from './write-result.js';

/** Code for whether a value is none of some whole types. */
function isOtherCode(value: string, types: number): string {
  const tests = [
    types & STRING && `typeof ${value} !== 'string'`,
    types & NUMBER && `typeof ${value} !== 'number'`,
    types & BOOLEAN && `typeof ${value} !== 'boolean'`,
    types & NULL && `${value} !== null`,
    types & UNDEFINED && `${value} !== undefined`,
  ];
  return tests.filter(Boolean).join(' && ') || 'true';
}

/** The code for the listed keys of an object. Each is read once, and tested where it is read. */
const generateObject: NonNullable<Backend['object']> = (fields, builder, makeGeneral) => {
  if (fields.some(([key]) => key in Object.prototype)) return undefined;
  let made: Decode | undefined;
  const general: Decode = (value) => (made ??= makeGeneral())(value);
  const { program, write } = createWriter();
  const failed = program.constant(FAILED);
  const fail = `return ${failed};`;
  const slots = fields.map(([key, pattern]): Slot => ({ key, pattern, name: program.fresh('v') }));
  const isTag = ({ key, pattern }: Slot): boolean => goesFirst([key, pattern]);
  const others = slots.filter((slot) => !isTag(slot));

  const read = ({ name, key }: Slot): string => `let ${name} = ${program.read('value', key)};\n`;
  const check = ({ name, pattern }: Slot): string => {
    const decode = builder(pattern);
    if (!decode) return write(pattern, { value: name, fail, captures: undefined });
    const decoded = `(${name} = ${program.constant(decode)}(${name}))`;
    return `if (${isOtherCode(name, wholeTypesOf(pattern))} && ${decoded} === ${failed}) ${fail}\n`;
  };
  // Whether a key that holds nothing may be missing is the general decoder's to say, before any test.
  const unusual = others
    .filter(({ pattern }) => !isOptional(pattern) && !needsValue(pattern))
    .map(({ name }) => `${name} === undefined`);
  const code = [
    `if (!(${isObjectCode('value', program)})) ${fail}\n`,
    ...slots.filter(isTag).map((slot) => read(slot) + check(slot)),
    ...others.map(read),
    unusual.length
      ? `if (${unusual.join(' || ')}) return ${program.constant(general)}(value);\n`
      : '',
    ...others.map(check),
    writeResult(slots, program),
  ];
  return program.link('value', code.join(''), general) as Decode | undefined;
};

const tests = /* @__PURE__ */ new WeakMap<Node, Test>();

function generatedTest(pattern: unknown): Test {
  if (isPrimitive(pattern) || typeNameOf(pattern)) return prepare(pattern);
  const generate = (): Test => createWriter().separate(pattern);
  const node = nodeOf(pattern);
  return node ? getOrCreate(tests, node, generate) : generate();
}

/** Has decoders made of generated code, where the platform allows that. They share their common parts. */
export const generating: Backend = { test: generatedTest, object: generateObject };
