import { describe, inTestOrder, isNothing } from '../engine/describe.js';
import { isTag } from '../engine/inspect-pattern.js';
import { isOptional, type Node } from '../engine/node.js';
import type { Field } from '../engine/shape.js';
import { lacks } from '../engine/test.js';
import { isObjectCode, type Site, type Writer } from './site.js';

function writeField([key, pattern]: Field, site: Site, { program, write }: Writer): string {
  const { value: object, fail, captures } = site;
  const value = program.fresh('v');
  const shape = describe(pattern);
  // Most patterns refuse `undefined` before they do anything else, and so refuse a missing key too.
  const settles =
    isOptional(pattern) || isTag(pattern) || ['type', 'object', 'array'].includes(shape.kind);
  return `const ${value} = ${program.read(object, key)};
${settles ? '' : `if (${value} === undefined && ${program.constant(lacks)}(${object}, ${program.constant(key)}, ${program.constant(pattern)})) ${fail}`}
${write(pattern, { value, fail, captures })}`;
}

/** Up to this many listed keys are compared one by one; more go in a `Set`. */
const FEW_KEYS = 12;

function writeRest(fields: readonly Field[], rest: Node, site: Site, writer: Writer): string {
  const { program, write } = writer;
  const { value: object, fail } = site;
  const [key, value] = [program.fresh('k'), program.fresh('v')];
  const listed = fields.map(([name]) => name);
  const isListed =
    listed.length > FEW_KEYS
      ? `${program.constant(new Set(listed))}.has(${key})`
      : listed.map((name) => `${key} === ${program.constant(name)}`).join(' || ') || 'false';
  const check = isNothing(describe(rest.guard))
    ? fail
    : `const ${value} = ${object}[${key}];\n${write(rest.guard, { value, fail, captures: undefined })}`;
  return `for (const ${key} of ${program.constant(Object.keys)}(${object})) if (!(${isListed})) {\n${check}}\n`;
}

/** An object pattern whose rest, if it has one, captures nothing. */
export function writeObject(
  fields: readonly Field[],
  rest: Node | undefined,
  site: Site,
  writer: Writer,
): string {
  const { value, fail, compared = [] } = site;
  const open = inTestOrder(fields).filter(
    ([key, field]) => !(compared.includes(key) && isTag(field)),
  );
  return [
    compared.length ? '' : `if (!${isObjectCode(value, writer.program)}) ${fail}\n`,
    ...open.map((field) => writeField(field, site, writer)),
    rest ? writeRest(fields, rest, site, writer) : '',
  ].join('');
}
