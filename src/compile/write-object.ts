import { describe, inTestOrder, isNothing } from '../patterns/describe.js';
import { acceptsMissing, type Field, type Node } from '../patterns/node.js';
import { isTag } from '../patterns/plain.js';
import { MISSING, readKey } from '../patterns/values.js';
import type { Program } from './program.js';
import { isObjectCode, type Site, type Writer } from './writer.js';

/** True where what was read at a key came from `Object.prototype`. Normally folded to `false`. */
export function fromRootCode(object: string, key: string, program: Program): string {
  const [root, read, missing] = [Object.prototype, readKey, MISSING].map((v) =>
    program.constant(v),
  );
  return `(${root}[${key}] !== undefined && ${read}(${object}, ${key}) === ${missing})`;
}

function writeField([name, pattern]: Field, site: Site, { program, write }: Writer): string {
  const { value: object, fail, captures } = site;
  const key = program.constant(name);
  const value = program.fresh('v');
  const fromRoot = fromRootCode(object, key, program);
  const presence = acceptsMissing(pattern)
    ? `if (${fromRoot}) ${value} = undefined;`
    : `if (${value} === undefined ? !(${key} in ${object}) : ${fromRoot}) ${fail}`;
  return `let ${value} = ${object}[${key}];\n${presence}\n${write(pattern, { value, fail, captures })}`;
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
