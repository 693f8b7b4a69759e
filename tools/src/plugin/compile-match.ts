import { isObjectCode } from '../../../src/codegen/site.js';
import { anything } from '../../../src/engine/anything.js';
import { namesOf } from '../../../src/engine/captures.js';
import { NODE } from '../../../src/engine/node.js';
import { problemWith } from '../../../src/match/case.js';
import { LeftAlone } from '../syntax/left-alone.js';
import { seesSecondArgument, unwrap } from '../syntax/parse.js';
import { Evaluations, type Context, type Pieces } from './evaluations.js';
import type { CallSyntax, CaseSyntax } from './read-calls.js';
import type { PatternReader, Sketch } from './read-pattern.js';
import { demandsOf, readsAtOnce, sharedKey } from './shared-tag.js';
import { SourceTarget } from './source-writer.js';
import { writeBranch, type Branch, type Shared } from './write-branch.js';

const ANYTHING: Sketch = { pattern: anything, source: () => '', holes: [] };

/** How the library words it when a handler, or a condition, is no function. */
const BAD_HANDLER = problemWith([0, 0]) as string;
const BAD_CONDITION = problemWith([0, anything, 0, NODE]) as string;

function takesNothing(handler: CaseSyntax['handler']): boolean {
  const written = unwrap(handler);
  return written.type === 'ArrowFunctionExpression' && !written.params.length;
}

function readBranch(
  { pattern, condition, handler }: CaseSyntax,
  evaluations: Evaluations,
  reader: PatternReader,
): Branch {
  const sketch = pattern ? reader.read(pattern) : ANYTHING;
  try {
    namesOf(sketch.pattern);
  } catch {
    throw new LeftAlone('a case has two selections');
  }
  return {
    sketch,
    demands: demandsOf(sketch, reader),
    holes: Array.from(sketch.holes, (hole) => evaluations.add(hole)),
    condition: condition && evaluations.callee(condition),
    handler: evaluations.callee(handler),
    seesSubject: !!condition || !takesNothing(handler),
    seesCaptures: seesSecondArgument(handler) || (!!condition && seesSecondArgument(condition)),
  };
}

/** Code that throws, as the library does, if a handler or a condition is no function. */
function writeChecks(branches: readonly Branch[], evaluations: Evaluations): string {
  let code = '';
  branches.forEach(({ handler, condition }, index) => {
    code += evaluations.demand(handler, `Case ${index + 1}: ${BAD_HANDLER}`);
    if (condition) code += evaluations.demand(condition, `Case ${index + 1}: ${BAD_CONDITION}`);
  });
  return code;
}

/** Reads the shared tag, if there is one other than the value itself. */
function readShared(
  key: string | undefined,
  value: string,
  context: Context,
): [code: string, shared: Shared] {
  if (key === undefined) return ['', { key, tag: value, refresh: '' }];
  const { hoisted } = context.reader;
  const target = new SourceTarget(hoisted);
  const tag = context.temporary();
  const read = `${tag} = ${hoisted.function('value', `return ${isObjectCode('value', target)} ? ${target.read('value', key)} : void 0;`)}(${value}), `;
  return [read, { key, tag, refresh: `(${read}false)` }];
}

/** `match(value)(...cases)`: a chain of conditions, in which each handler is called where it stands. */
export function compileMatch(
  { value: subject, cases }: Extract<CallSyntax, { kind: 'match' }>,
  context: Context,
): Pieces {
  const { reader } = context;
  const evaluations = new Evaluations(context);
  const value = evaluations.add(subject);
  const branches: Branch[] = [];
  for (const each of cases) branches.push(readBranch(each, evaluations, reader));
  const checks = writeChecks(branches, evaluations);

  const last = branches.at(-1);
  const fallback =
    last && last.sketch.pattern === anything && !last.condition ? branches.pop() : undefined;
  const end = fallback
    ? [...fallback.handler, `(${value}, {})`]
    : [`${reader.hoisted.helper('unmatched')}(${value})`];
  const key = sharedKey(branches);
  // The tag is read no sooner than the engine would read it.
  const first =
    key === undefined
      ? 0
      : branches.findIndex(({ sketch }) => readsAtOnce(sketch.pattern, key, reader));
  const pieces = [...evaluations.parts, checks];
  let shared: Shared = { key: undefined, tag: value, refresh: '' };
  for (const [index, branch] of branches.entries()) {
    let read = '';
    if (index === first) [read, shared] = readShared(key, value, context);
    const [matched, ...others] = writeBranch(branch, value, shared, context);
    pieces.push(read ? `(${read}${matched as string})` : (matched as string), ...others);
  }
  return pieces.concat(end);
}
