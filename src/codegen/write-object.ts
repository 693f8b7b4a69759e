import { inTestOrder, needsKey } from '../engine/describe.js';
import { isTag } from '../engine/inspect-pattern.js';
import type { Node } from '../engine/node.js';
import type { Field } from '../engine/shape.js';
import { isObjectCode, type Site, type Writer } from './site.js';

function writeField([key, pattern]: Field, site: Site, { program, write }: Writer): string {
  const { value: object, fail, captures } = site;
  const value = program.fresh('v');
  const isThere = needsKey(pattern)
    ? `if (${value} === void 0 && ${program.lacks(object, key, pattern)}) ${fail}\n`
    : '';
  return `var ${value} = ${program.read(object, key)};\n${isThere}${write(pattern, { value, fail, captures })}`;
}

function writeFields(fields: readonly Field[], site: Site, writer: Writer): string {
  let code = '';
  for (const field of inTestOrder(fields)) {
    const isCompared = isTag(field[1]) && site.compared?.includes(field[0]);
    if (!isCompared) code += writeField(field, site, writer);
  }
  return code;
}

function writeRest(fields: readonly Field[], rest: Node, site: Site, writer: Writer): string {
  const { program, write } = writer;
  const { value: object, fail } = site;
  const [keys, at, value] = [program.fresh('k'), program.fresh('i'), program.fresh('v')];
  const key = `${keys}[${at}]`;
  const listed = fields.map(([name]) => name);
  return `var ${keys} = ${program.constant(Object.keys)}(${object});
for (var ${at} = 0; ${at} < ${keys}.length; ${at}++) if (!${program.isListed(key, listed)}) {
var ${value} = ${object}[${key}];
${write(rest.guard, { value, fail, captures: undefined })}}\n`;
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
