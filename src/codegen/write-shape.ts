import { lastOf, namesOf } from '../engine/captures.js';
import { describe } from '../engine/describe.js';
import { getOrCreate } from '../engine/get-or-create.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { nodeOf, type Test } from '../engine/node.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Shape } from '../engine/shape.js';
import { direct } from '../engine/test.js';
import { layoutOf } from '../plan/array-layout.js';
import { prepare } from '../plan/prepare.js';
import { Program } from '../compile/program.js';
import { declare, isObjectCode, sameCode, type Site, type Writer } from './site.js';
import { writeArray } from './write-array.js';
import { writeObject } from './write-object.js';

/** From this many literals, a union is a look-up in a `Set`. */
const MANY_LITERALS = 10;

/** A pattern whose code is longer than this is written once in a function, and called after that. */
const WORTH_SHARING = 1500;

/** A call to a test, for what is too rare to have code of its own. */
function writeCall(test: Test, pattern: unknown, site: Site, { program }: Writer): string {
  const { value, fail, captures } = site;
  const names = captures ? namesOf(pattern) : [];
  if (!names.length) return `if (!${program.constant(test)}(${value})) ${fail}\n`;
  const log = program.fresh('g');
  const read = (name: string): string =>
    `${captures?.get(name) as string} = ${program.constant(lastOf)}(${log}, ${program.constant(name)});`;
  return `const ${log} = [];\nif (!${program.constant(test)}(${value}, ${log})) ${fail}\n${names.map(read).join('')}\n`;
}

function writeUnion(patterns: readonly unknown[], site: Site, writer: Writer): string {
  const { program, write } = writer;
  const { value, fail, captures } = site;
  if (patterns.length >= MANY_LITERALS && patterns.every(isPrimitive)) {
    return `if (!${program.constant(new Set(patterns))}.has(${value})) ${fail}\n`;
  }
  const names = captures ? namesOf(patterns) : [];
  const blank = names.map((name) => `${captures?.get(name) as string} = undefined;`).join('');
  const done = program.fresh('u');
  const options = patterns.map((pattern) => {
    const next = program.fresh('a');
    const code = write(pattern, { value, fail: `break ${next};`, captures });
    return `${next}: {${blank}\n${code}break ${done};}\n`;
  });
  return `${done}: {\n${options.join('')}${fail}}\n`;
}

/** The code for a shape, or `undefined` if it has none of its own. */
function writeShape(shape: Shape, site: Site, writer: Writer): string | undefined {
  const { program, write } = writer;
  const { value, fail, captures } = site;
  const need = (condition: string): string => `if (!(${condition})) ${fail}\n`;
  switch (shape.kind) {
    case 'literal':
      return need(sameCode(value, shape.value, program));
    case 'type':
      if (shape.name === 'array') return need(`${program.constant(Array.isArray)}(${value})`);
      if (shape.name === 'object') return need(isObjectCode(value, program));
      return need(`typeof ${value} === '${shape.name}'`);
    case 'object':
      return shape.rest?.names ? undefined : writeObject(shape.fields, shape.rest, site, writer);
    case 'array': {
      const layout = layoutOf(shape.items);
      return layout.ambiguous ? undefined : writeArray(layout, site, writer);
    }
    case 'anyOf':
      return writeUnion(shape.patterns, site, writer);
    case 'allOf':
      return shape.patterns.map((part) => write(part, { value, fail, captures })).join('');
    case 'not': {
      const label = program.fresh('x');
      const inner = write(shape.pattern, { value, fail: `break ${label};`, captures: undefined });
      return `${label}: {\n${inner}${fail}}\n`;
    }
    case 'bind':
      return (
        write(shape.pattern, site) +
        (captures ? `${captures.get(shape.name) as string} = ${value};\n` : '')
      );
    case 'check': {
      if (shape.linked) return undefined;
      const call = `${program.constant(shape.accepts)}(${value})`;
      return (
        write(shape.base, site) +
        need(shape.pure ? call : `${program.constant(refusePromise)}(${call})`)
      );
    }
    default:
      return undefined;
  }
}

/** A writer for one function. `compiled` is shared by all the functions of one `compile`. */
export function createWriter(compiled = new Map<unknown, Test>()): Writer {
  const long = new Set<unknown>();

  /** The engine's test for a shape with no code of its own, with the patterns in it compiled. */
  function engineTest(pattern: unknown, shape: Shape): Test {
    const node = nodeOf((shape as { guard?: unknown }).guard);
    if (!node) return prepare(pattern);
    // Keeping it lets a `lazy` that meets itself end the recursion.
    return getOrCreate(compiled, node, () => node.link(writer.separate));
  }

  const writer: Writer = {
    program: new Program(),
    separate: (pattern) =>
      getOrCreate(compiled, pattern, () => generateTest(pattern, compiled) ?? prepare(pattern)),
    write(pattern, site) {
      if (long.has(pattern)) return writeCall(writer.separate(pattern), pattern, site, writer);
      const shape = describe(pattern);
      const code = writeShape(shape, site, writer);
      if (code === undefined) return writeCall(engineTest(pattern, shape), pattern, site, writer);
      if (code.length > WORTH_SHARING) long.add(pattern);
      return code;
    },
  };
  return writer;
}

/** A pattern's test as generated code, or `undefined` where the platform forbids that. */
export function generateTest(pattern: unknown, compiled?: Map<unknown, Test>): Test | undefined {
  const { program, write } = createWriter(compiled);
  const [captures, declarations] = declare(namesOf(pattern), program);
  const site = {
    value: 'value',
    fail: 'return false;',
    captures: captures.size ? captures : undefined,
  };
  const entries = [...captures].map(
    ([name, variable]) => `[${program.constant(name)}, ${variable}]`,
  );
  const body = write(pattern, site);
  const logged = captures.size ? `log?.push(${entries.join()});` : '';
  const code = `${declarations}${body}${logged}return true;`;
  return program.link(captures.size ? 'value, log' : 'value', code, direct(pattern)) as
    Test | undefined;
}
