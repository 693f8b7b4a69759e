import { oneOfCode } from '../../../src/codegen/site.js';
import { namesOf } from '../../../src/engine/captures.js';
import { SELECTED } from '../../../src/engine/node.js';
import { functionLiteral } from '../syntax/parse.js';
import type { Context, Pieces } from './evaluations.js';
import type { PatternReader, Sketch } from './read-pattern.js';
import { asksOnly, type Demands } from './shared-tag.js';
import { SourceTarget } from './source-writer.js';
import { writeTest } from './write-test.js';

/** One case of a match. */
export interface Branch {
  readonly sketch: Sketch;
  readonly demands: Demands;
  /** The variables that hold its holes. */
  readonly holes: readonly string[];
  readonly condition: Pieces | undefined;
  readonly handler: Pieces;
  readonly seesSubject: boolean;
  readonly seesCaptures: boolean;
}

/** The tag that the cases share. */
export interface Shared {
  readonly key: string | undefined;
  /** The variable that holds it. */
  readonly tag: string;
  /** Code that reads it again, as the user's code may have changed it, and is false. */
  readonly refresh: string;
}

/** Code for whether the value matches a case's pattern. Its handler's arguments go in `found`, if there is one. */
function writeMatched(
  { sketch, demands, holes }: Branch,
  value: string,
  found: string | undefined,
  { key, tag, refresh }: Shared,
  reader: PatternReader,
): string {
  const write = (compared?: string): string =>
    writeTest(sketch, { captures: !!found, compared }, reader);
  const test = (name: string): string => {
    const call = `${name}(${[...holes, value].join(', ')})`;
    const kept = found ? `(${found} = ${call})` : call;
    return refresh && holes.length ? `(${kept} || ${refresh})` : kept;
  };
  const demand = demands.get(key);
  if (!demand) return test(write());

  const isSettled = asksOnly(sketch, key, demand);
  const andNoCaptures = found ? ` && (${found} = [${value}, {}])` : '';
  if ('values' in demand) {
    const hasTag = oneOfCode(tag, new Set(demand.values), new SourceTarget(reader.hoisted));
    if (isSettled) return hasTag + andNoCaptures;
    return `${hasTag} && ${test(write(key))}`;
  }
  const hole = holes[sketch.holes.indexOf(demand.hole)] as string;
  const isPlain = `${reader.hoisted.helper('isPlainTag')}(${hole})`;
  if (!isSettled) return `(${tag} === ${hole} || !${isPlain}) && ${test(write())}`;
  // Cases such as `{ type: Kind.A }` differ only in what fills the hole, so one function serves them all.
  const name = reader.hoisted.share(JSON.stringify([key, !!found]), () => write());
  return `(${isPlain} ? ${tag} === ${hole}${andNoCaptures} : ${test(name)})`;
}

/** `tag === "a" && test(value) && condition(value) ? handler(value) : `, less what a case does not need. */
export function writeBranch(
  branch: Branch,
  value: string,
  shared: Shared,
  { reader, temporary }: Context,
): Pieces {
  const { sketch, holes, condition, handler, seesCaptures } = branch;
  const names = namesOf(sketch.pattern);
  const maySelect = names.includes(SELECTED) || sketch.holes.some((hole) => !functionLiteral(hole));
  // A condition and its handler get the very same object.
  const keepsCaptures = seesCaptures && (!!condition || holes.length > 0 || names.length > 0);
  const found = (maySelect && branch.seesSubject) || keepsCaptures ? temporary() : undefined;
  const [subject, captures] = found ? [`${found}[0]`, `${found}[1]`] : [value, '{}'];
  const given = seesCaptures ? `(${subject}, ${captures})` : `(${subject})`;
  const pieces: Pieces = [writeMatched(branch, value, found, shared, reader)];
  if (condition) {
    const orRefresh = shared.refresh && ` || ${shared.refresh}`;
    pieces.push(` && (${reader.hoisted.helper('holds')}(`, ...condition, `${given})${orRefresh})`);
  }
  pieces.push(' ? ', ...handler, `${given} : `);
  return pieces;
}
