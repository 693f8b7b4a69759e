import {
  declare,
  oneOfCode,
  type Site,
  type Target,
  type Writer,
} from '../../../src/codegen/site.js';
import { writeShape } from '../../../src/codegen/write-shape.js';
import { namesOf } from '../../../src/engine/captures.js';
import { describe } from '../../../src/engine/describe.js';
import { SELECTED, type Name } from '../../../src/engine/node.js';
import { literalCode } from '../syntax/literals.js';
import { namesInOrder } from './capture-order.js';
import type { Context } from './evaluations.js';
import { inheritedCode, memberCode } from './read-keys.js';
import { unwrapped, type Sketch } from './read-pattern.js';
import { leafCode } from './write-leaf.js';

/** The library's code generator writes for a user's source file through this. */
class SourceTarget implements Target {
  #count = 0;

  constructor(readonly context: Context) {}

  constant(value: unknown): string {
    const { hoisted, reader } = this.context;
    if (value === Array.isArray) return hoisted.isArray;
    return value === Object.keys ? hoisted.helper('keysOf') : reader.constant(value);
  }

  fresh(prefix: string): string {
    return prefix + String(this.#count++);
  }

  read(object: string, key: PropertyKey): string {
    const careful = `${this.context.hoisted.helper('readKey')}(${object}, ${literalCode(key)})`;
    return `(${inheritedCode(key)} ? ${careful} : ${memberCode(object, key)})`;
  }

  lacks(object: string, key: PropertyKey): string {
    return `!${this.context.hoisted.helper('hasKey')}(${object}, ${literalCode(key)})`;
  }

  isListed(value: string, constants: readonly unknown[]): string {
    return oneOfCode(value, constants, this);
  }
}

/** A writer for which the engine tests the patterns that have no code of their own. */
function createWriter(context: Context): Writer {
  const { reader, hoisted } = context;
  const program = new SourceTarget(context);

  function writeCall({ pattern, source, holes }: Sketch, { value, fail, captures }: Site): string {
    const built = holes.length || reader.leafOf(pattern) ? source() : hoisted.once(source());
    const names = captures ? namesOf(pattern) : [];
    if (!names.length) return `if (!${hoisted.imported('matches')}(${built}, ${value})) ${fail}\n`;
    const found = program.fresh('g');
    const copies = names.map(
      (name) =>
        `${captures?.get(name) as string} = ${name === SELECTED ? `${found}[0]` : memberCode(`${found}[1]`, name)};`,
    );
    return `var ${found} = ${hoisted.helper('capture')}(${built}, ${value});\nif (!${found}) ${fail}\n${copies.join('')}\n`;
  }

  const writer: Writer = {
    program,
    write(pattern, site) {
      const leaf = reader.leafOf(pattern);
      if (leaf && site.captures && namesOf(pattern).length) return writeCall(leaf, site);
      if (leaf) return `if (!(${leafCode(leaf, site.value, hoisted)})) ${site.fail}\n`;
      return (
        writeShape(describe(pattern), site, writer) ??
        writeCall(reader.sketches.get(unwrapped(pattern)) as Sketch, site)
      );
    },
  };
  return writer;
}

/** Code for a handler's second argument. As a plain key, `__proto__` would set the prototype. */
export function capturesCode(captures: ReadonlyMap<Name, string>): string {
  const entries: string[] = [];
  for (const [name, variable] of captures) {
    if (name === SELECTED) continue;
    entries.push(`${name === '__proto__' ? '["__proto__"]' : literalCode(name)}: ${variable}`);
  }
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}

/**
 * Adds a function that tests a pattern, and returns a call of it. That gives `false` or `true`, or with
 * `captures` what it captured. If the pattern selects, that comes second in a pair, after the selection.
 * At the key `compared`, the caller has found the pattern's tag.
 */
export function writeFunction(
  { pattern, holes }: Sketch,
  value: string,
  { captures, compared }: { captures: boolean; compared: PropertyKey | undefined },
  context: Context,
): string {
  const { program, write } = createWriter(context);
  const [variables, declarations] = declare(
    captures ? [...new Set(namesInOrder(pattern))] : [],
    program,
  );
  const test = write(pattern, {
    value: 'value',
    fail: 'return false;',
    captures: variables.size ? variables : undefined,
    compared: compared === undefined ? [] : [compared],
  });
  const [selected, found] = [variables.get(SELECTED), captures ? capturesCode(variables) : 'true'];
  const result = selected ? `[${selected}, ${found}]` : found;
  const given = Array.from(holes, ({ name }) => name);
  const name = context.hoisted.function(
    'test',
    ['value', ...given],
    `${declarations}${test}return ${result};`,
  );
  return `${name}(${[value, ...given].join(', ')})`;
}
