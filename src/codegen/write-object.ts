import { describe, goesFirst, isNothing, needsValue } from '../engine/describe.js';
import { isTag } from '../engine/inspect-pattern.js';
import { isOptional, type Node } from '../engine/node.js';
import type { Field } from '../engine/shape.js';
import { isObjectCode, oneOfCode, type Site, type Writer } from './site.js';

function writeField([key, pattern]: Field, site: Site, { program, write }: Writer): string {
  const { value: object, fail, captures } = site;
  const value = program.fresh('v');
  // Most patterns refuse `undefined` before they do anything else, and so refuse a missing key too.
  const settles = isOptional(pattern) || isTag(pattern) || needsValue(pattern);
  const isThere = settles
    ? ''
    : `if (${value} === undefined && ${program.lacks(object, key, pattern)}) ${fail}\n`;
  return `const ${value} = ${program.read(object, key)};\n${isThere}${write(pattern, { value, fail, captures })}`;
}

/** Tags go first. A field whose pattern is known only at run time is written in both places. */
function writeFields(fields: readonly Field[], site: Site, writer: Writer): string {
  const { program } = writer;
  let early = '';
  let late = '';
  for (const field of fields) {
    const [key, pattern] = field;
    if (isTag(pattern) && site.compared?.includes(key)) continue;
    const possible = writer.mayBeTag?.(pattern);
    if (possible) {
      const value = program.fresh('v');
      early += `if (${possible.isTag}) { const ${value} = ${program.read(site.value, key)};
if (${possible.differs(value)}) ${site.fail} }\n`;
      late += `if (!${possible.isTag}) {\n${writeField(field, site, writer)}}\n`;
    } else if (goesFirst(field)) {
      early += writeField(field, site, writer);
    } else {
      late += writeField(field, site, writer);
    }
  }
  return early + late;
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
      : oneOfCode(key, listed, program);
  const check = isNothing(describe(rest.guard))
    ? fail
    : `const ${value} = ${object}[${key}];\n${write(rest.guard, { value, fail, captures: undefined })}`;
  return `for (const ${key} of ${program.constant(Object.keys)}(${object})) if (!${isListed}) {\n${check}}\n`;
}

/** An object pattern whose rest, if it has one, captures nothing. */
export function writeObject(
  fields: readonly Field[],
  rest: Node | undefined,
  site: Site,
  writer: Writer,
): string {
  const { value, fail, compared } = site;
  return (
    (compared?.length ? '' : `if (!${isObjectCode(value, writer.program)}) ${fail}\n`) +
    writeFields(fields, site, writer) +
    (rest ? writeRest(fields, rest, site, writer) : '')
  );
}
