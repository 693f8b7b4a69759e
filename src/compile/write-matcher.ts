import { declare, isObjectCode, sameCode } from '../codegen/site.js';
import { namesOf } from '../engine/captures.js';
import { SELECTED } from '../engine/node.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { RawCase } from '../match/case.js';
import { NO_CAPTURES } from '../match/dispatch.js';
import { MatchError } from '../match/error.js';
import { CASES, createMatcher, plan, settledHandler, type Planned } from '../match/matcher.js';
import { isDecidedBy, type Path } from '../plan/find-tags.js';
import { FEW, growTree, type Fork, type Tree } from '../plan/tag-tree.js';
import { createWriter, type CompileWriter } from './generate-test.js';
import type { Program } from './program.js';

/** Up to this many tags are compared in turn. More are looked up, each leading to a function. */
const FEW_TAGS = 16;

const MOST_CASES = 1000;

/** `paths` are those at which the value is known to have one of the case's tags. */
function writeCase(
  entry: Planned,
  paths: readonly Path[],
  { program, write }: CompileWriter,
): string {
  const { pattern, handler, condition } = entry;
  const label = program.fresh('s');
  const fail = `break ${label};`;
  const [captures, declarations] = declare(namesOf(pattern), program);
  const compared = paths.flatMap((path) =>
    path.length === 1 && typeof path[0] !== 'number' ? path : [],
  );
  const test =
    entry.tags.length && paths.some((path) => isDecidedBy(pattern, path))
      ? ''
      : write(pattern, {
          value: 'value',
          fail,
          captures: captures.size ? captures : undefined,
          compared,
        });
  const subject = captures.get(SELECTED) ?? 'value';
  const found = [...captures]
    .filter(([name]) => name !== SELECTED)
    .map(([name, variable]) => `[${program.constant(name)}]: ${variable}`);
  const holds = `${program.constant(refusePromise)}(${program.constant(condition)}(${subject}, found))`;
  return `${label}: {${declarations}\n${test}const found = ${found.length ? `{${found.join()}}` : program.constant(NO_CAPTURES)};
${condition ? `if (!${holds}) ${fail}` : ''}
return ${program.constant(handler)}(${subject}, found);}\n`;
}

/** As `readPath`, into the variable `tag`. */
function writeRead(path: Path, tag: string, program: Program): string {
  const steps = path.map((key) =>
    typeof key === 'number'
      ? `${tag} = ${program.constant(Array.isArray)}(${tag}) ? ${tag}[${key}] : undefined;\n`
      : `${tag} = ${isObjectCode(tag, program)} ? ${program.read(tag, key)} : undefined;\n`,
  );
  return `let ${tag} = value;\n${steps.join('')}`;
}

/** Code that ends in a return or a throw. The functions that it needs are added to `functions`. */
function writeTree(
  tree: Tree<Planned>,
  paths: readonly Path[],
  functions: string[],
  writer: CompileWriter,
): string {
  if (tree.path) return writeFork(tree, paths, functions, writer);
  const cases = tree.items.map((entry) => writeCase(entry, paths, writer));
  return `${cases.join('')}throw new ${writer.program.constant(MatchError)}(value);\n`;
}

function writeFork(
  fork: Fork<Planned>,
  paths: readonly Path[],
  functions: string[],
  writer: CompileWriter,
): string {
  const { program } = writer;
  const tag = program.fresh('t');
  const branches = [...fork.branches];
  const codeOf = (tree: Tree<Planned>): string =>
    writeTree(tree, [...paths, fork.path], functions, writer);
  let choice: string;
  if (branches.length <= FEW_TAGS) {
    choice = branches
      .map(([literal, tree]) => `if (${sameCode(tag, literal, program)}) {\n${codeOf(tree)}}\n`)
      .join('');
  } else {
    const handlers = new Map(
      branches.map(([literal, tree]) => [literal, settledHandler(tree, fork.path)]),
    );
    const [table, branch] = [program.constant(handlers), program.fresh('b')];
    for (const [literal, tree] of branches) {
      if (handlers.get(literal)) continue;
      functions.push(
        `${table}.set(${program.constant(literal)}, (value) => {\n${codeOf(tree)}});\n`,
      );
    }
    choice = `const ${branch} = ${table}.get(${tag});
if (${branch} !== undefined) return ${branch}(value, ${program.constant(NO_CAPTURES)});\n`;
  }
  return (
    writeRead(fork.path, tag, program) +
    choice +
    writeTree(fork.otherwise, paths, functions, writer)
  );
}

const sizeOf = (tree: Tree<Planned>): number =>
  tree.path
    ? [...tree.branches.values(), tree.otherwise].reduce((sum, next) => sum + sizeOf(next), 0)
    : tree.items.length;

/** A matcher as generated code, or the `uncompiled` one where the platform forbids that. */
export function generateMatcher(cases: readonly RawCase[], uncompiled: object): object {
  const writer = createWriter();
  const tree = growTree(cases.map(plan), FEW);
  // A case with no tag is written out in every branch. Where that is too much, only the patterns are.
  if (sizeOf(tree) > MOST_CASES) return createMatcher(cases, writer.separate);
  const functions: string[] = [];
  const body = writeTree(tree, [], functions, writer);
  const generated = writer.program.link('value', body, uncompiled, functions.join(''));
  return generated ? Object.assign(generated, { [CASES]: cases }) : uncompiled;
}
