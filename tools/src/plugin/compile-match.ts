import { isObjectCode, sameCode } from '../../../src/codegen/site.js';
import { anything } from '../../../src/engine/anything.js';
import { namesOf } from '../../../src/engine/captures.js';
import { NODE } from '../../../src/engine/node.js';
import { checkCases } from '../../../src/match/case.js';
import { seesSecondArgument } from '../syntax/parse.js';
import { Evaluations, type Context, type Pieces } from './evaluations.js';
import type { CallSyntax } from './read-calls.js';
import type { Sketch } from './read-pattern.js';
import { asksOnly, demandsOf, sharedKey, type Demand } from './shared-tag.js';
import { SourceTarget } from './source-writer.js';
import { writeTest } from './write-test.js';

const fine = (): void => {};

/** Checks a list of cases in which the one at `index` is `entry`. */
const checkAt = (index: number, entry: unknown[]): void =>
  checkCases([...Array<unknown>(index).fill([0, fine]), entry]);

interface Branch {
  readonly sketch: Sketch;
  readonly demands: Map<string | undefined, Demand>;
  /** The variables that hold its holes. */
  readonly holes: readonly string[];
  readonly condition: Pieces | undefined;
  readonly handler: Pieces;
  readonly seesCaptures: boolean;
}

/** The tag that the cases share. */
interface Shared {
  readonly key: string | undefined;
  /** The variable that holds it. */
  readonly tag: string;
  /** Code that reads it again, as the user's code may have changed it, and is false. */
  readonly refresh: string;
}

/** `tag === "a" && test(value) && condition(value) ? handler(value) : `, less what a case does not need. */
function writeBranch(
  branch: Branch,
  value: string,
  { key, tag, refresh }: Shared,
  context: Context,
): Pieces {
  const { sketch, holes, condition, handler, seesCaptures } = branch;
  const { reader } = context;
  const { hoisted } = reader;
  const demand = branch.demands.get(key);
  const isSettled = !!demand && asksOnly(sketch, key, demand);
  // A condition and its handler get the very same object.
  const captures =
    seesCaptures && (!!condition || holes.length > 0 || namesOf(sketch.pattern).length > 0);
  const found = captures ? context.temporary() : '{}';
  const given = seesCaptures ? `(${value}, ${found})` : `(${value})`;
  const keeping = (code: string): string => (captures ? `(${found} = ${code})` : code);
  const test = (compared: string[] = []): string =>
    keeping(
      `${writeTest(sketch, { captures, compared }, reader)}(${[...holes, value].join(', ')})`,
    );
  const orRefresh = (code: string): string =>
    refresh && holes.length ? `(${code} || ${refresh})` : code;

  let matched: string;
  if (!demand) {
    matched = orRefresh(test());
  } else if ('values' in demand) {
    const target = new SourceTarget(hoisted);
    const hasTag = `(${[...new Set(demand.values)].map((each) => sameCode(tag, each, target)).join(' || ')})`;
    const rest = isSettled
      ? captures && keeping('{}')
      : orRefresh(test(key === undefined ? [] : [key]));
    matched = rest ? `${hasTag} && ${rest}` : hasTag;
  } else {
    const hole = holes[sketch.holes.indexOf(demand.hole)] as string;
    const isPlain = `${hoisted.helper('isPlainTag')}(${hole})`;
    const hasTag = `${tag} === ${hole}${captures ? ` && ${keeping('{}')}` : ''}`;
    matched = isSettled
      ? `(${isPlain} ? ${hasTag} : ${orRefresh(test())})`
      : `(${tag} === ${hole} || !${isPlain}) && ${orRefresh(test())}`;
  }
  const holds = condition
    ? [` && (${hoisted.helper('holds')}(`, ...condition, `${given})${refresh && ` || ${refresh}`})`]
    : [];
  return [matched, ...holds, ' ? ', ...handler, `${given} : `];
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
  const read = `${tag} = ${hoisted.function(['value'], `return ${isObjectCode('value', target)} ? ${target.read('value', key)} : void 0;`)}(${value}), `;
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
  const branches = cases.map(({ pattern, condition, handler }): Branch => {
    const sketch = pattern
      ? reader.read(pattern)
      : { pattern: anything, source: (): string => '', holes: [] };
    return {
      sketch,
      demands: demandsOf(sketch, reader),
      holes: sketch.holes.map((hole) => evaluations.add(hole)),
      condition: condition && evaluations.callee(condition),
      handler: evaluations.callee(handler),
      seesCaptures: seesSecondArgument(handler) || (!!condition && seesSecondArgument(condition)),
    };
  });
  const checks = branches.flatMap(({ handler, condition }, index) => [
    evaluations.demand(handler, () => checkAt(index, [0, 0])),
    condition ? evaluations.demand(condition, () => checkAt(index, [0, fine, 0, NODE])) : '',
  ]);

  const last = branches.at(-1);
  const fallback =
    last && last.sketch.pattern === anything && !last.condition ? branches.pop() : undefined;
  const end = fallback
    ? [...fallback.handler, `(${value}, {})`]
    : [`${reader.hoisted.helper('unmatched')}(${value})`];
  const [read, shared] = readShared(
    sharedKey(branches.map(({ demands }) => demands)),
    value,
    context,
  );
  return [
    ...evaluations.parts,
    ...checks,
    read,
    ...branches.flatMap((branch) => writeBranch(branch, value, shared, context)),
    ...end,
  ];
}
