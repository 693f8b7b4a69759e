import { declare, type Site, type Writer } from '../codegen/site.js';
import { writeShape } from '../codegen/write-shape.js';
import { lastOf, namesOf } from '../engine/captures.js';
import { describe } from '../engine/describe.js';
import { getOrCreate } from '../engine/get-or-create.js';
import { isObjectPattern } from '../engine/inspect-pattern.js';
import { nodeOf, type Name, type Test } from '../engine/node.js';
import type { Shape } from '../engine/shape.js';
import { direct } from '../engine/test.js';
import { prepare } from '../plan/prepare.js';
import { reused } from '../plan/reuse.js';
import { Program } from './program.js';

/** A pattern whose code is longer than this is written once in a function, and called after that. */
const WORTH_SHARING = 1500;

/** An object pattern with more keys than this is one function, for every pattern that it stands in. */
const WIDE_OBJECT = 12;

/** A call to a test, for what is too rare to have code of its own. */
function writeCall(test: Test, pattern: unknown, site: Site, { program }: Writer): string {
  const { value, fail, captures } = site;
  const names = captures ? namesOf(pattern) : [];
  if (!names.length) return `if (!${program.constant(test)}(${value})) ${fail}\n`;
  const log = program.fresh('g');
  const read = (name: Name): string =>
    `${captures?.get(name) as string} = ${program.constant(lastOf)}(${log}, ${program.constant(name)});`;
  return `const ${log} = [];\nif (!${program.constant(test)}(${value}, ${log})) ${fail}\n${names.map(read).join('')}\n`;
}

export interface CompileWriter extends Writer {
  readonly program: Program;
  /** Compiles a pattern as a function of its own. */
  readonly separate: (pattern: unknown) => Test;
}

/** A writer for one function, which tests `root`. `compiled` is shared by all the functions of one `compile`. */
export function createWriter(compiled = new Map<unknown, Test>(), root?: unknown): CompileWriter {
  const long = new Set<unknown>();

  /** The engine's test for a shape with no code of its own, with the patterns in it compiled. */
  function engineTest(pattern: unknown, shape: Shape): Test {
    const node = nodeOf((shape as { guard?: unknown }).guard);
    if (!node) return prepare(pattern);
    // Keeping it lets a `lazy` that meets itself end the recursion.
    return getOrCreate(compiled, node, () => node.link(writer.separate));
  }

  const writer: CompileWriter = {
    program: new Program(),
    separate: (pattern) =>
      getOrCreate(compiled, pattern, () => generateTest(pattern, compiled) ?? prepare(pattern)),
    write(pattern, site) {
      if (long.has(pattern)) return writeCall(writer.separate(pattern), pattern, site, writer);
      const shape = describe(pattern);
      if (
        pattern !== root &&
        isObjectPattern(pattern) &&
        Object.keys(pattern).length > WIDE_OBJECT
      ) {
        const test = reused(pattern, generateTest, () => writer.separate(pattern));
        return writeCall(test, pattern, site, writer);
      }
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
  const { program, write } = createWriter(compiled, pattern);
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
