import { anything } from '../../../src/engine/anything.js';
import { namesOf } from '../../../src/engine/captures.js';
import { NODE } from '../../../src/engine/node.js';
import { checkCases } from '../../../src/match/case.js';
import { seesSecondArgument } from '../syntax/parse.js';
import { Evaluations, type Context, type Pieces } from './evaluations.js';
import type { CallSyntax } from './read-calls.js';
import type { Sketch } from './read-pattern.js';
import { writeChooser, type Choice } from './write-chooser.js';

const fine = (): void => {};

/** Checks a list of cases in which the one at `index` is `entry`. */
const checkAt = (index: number, entry: unknown[]): void =>
  checkCases([...Array<unknown>(index).fill([0, fine]), entry]);

interface Branch {
  readonly sketch: Sketch;
  readonly holes: readonly string[];
  readonly condition: Pieces | undefined;
  readonly handler: Pieces;
  readonly seesCaptures: boolean;
}

/** Whether the chooser must make a case's captures. Otherwise they are empty, or no one looks. */
const makesCaptures = ({ sketch, condition, seesCaptures }: Branch): boolean =>
  seesCaptures && (!!condition || sketch.holes.length > 0 || namesOf(sketch.pattern).length > 0);

/** `chosen === 0 ? first(value) : chosen === 1 ? second(value) : `, for cases that one function chooses among. */
function writeRun(
  branches: readonly Branch[],
  value: string,
  { reader, temporary }: Context,
): Pieces {
  const { hoisted } = reader;
  const result = temporary();
  const returnsCaptures = branches.some(makesCaptures);
  const leave = (index: number, captures = ''): string =>
    returnsCaptures ? `${hoisted.chosen} = ${index}; return ${captures};` : `return ${index};`;
  const choices = branches.map((branch, index): Choice => {
    const captures = makesCaptures(branch);
    return {
      sketch: branch.sketch,
      captures,
      accept: (code) => leave(index, captures ? code : ''),
    };
  });
  const chooser = writeChooser(choices, leave(-1), reader);
  const chosen = returnsCaptures ? hoisted.chosen : result;
  const call = `${result} = ${chooser}(${[...branches.flatMap(({ holes }) => holes), value].join(', ')})`;

  return branches.flatMap((branch, index): Pieces => {
    const captures = makesCaptures(branch) ? result : '{}';
    const given = branch.seesCaptures ? `(${value}, ${captures})` : `(${value})`;
    const subject = index ? chosen : `(${call}, ${chosen})`;
    const holds = branch.condition
      ? [` && ${hoisted.helper('holds')}(`, ...branch.condition, `${given})`]
      : [];
    return [`${subject} === ${index}`, ...holds, ' ? ', ...branch.handler, `${given} : `];
  });
}

/** `match(value)(...cases)`: a hoisted function chooses, and the handler is called where it stands. */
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
      : { pattern: anything, source: () => '', holes: [] };
    return {
      sketch,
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
  // A condition is the user's code, in the user's scope, so the choosing stops for it and then goes on.
  const runs: Branch[][] = [];
  for (const [index, branch] of branches.entries()) {
    if (index === 0 || branches[index - 1]?.condition) runs.push([]);
    runs.at(-1)?.push(branch);
  }
  return [
    ...evaluations.parts,
    ...checks,
    ...runs.flatMap((run) => writeRun(run, value, context)),
    ...end,
  ];
}
