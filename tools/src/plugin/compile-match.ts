import { anything } from '../../../src/engine/anything.js';
import { namesOf } from '../../../src/engine/captures.js';
import { LeftAlone } from '../syntax/left-alone.js';
import { argumentsSeenBy } from '../syntax/parse.js';
import { UNCOUNTED } from './coverage.js';
import {
  Evaluations,
  GAP,
  hintFor,
  temporary,
  variableOf,
  type Context,
  type Pieces,
} from './evaluations.js';
import type { CallSyntax, CaseSyntax } from './read-calls.js';
import type { Sketch } from './read-pattern.js';
import { comparesMembers, EnumTestWriter } from './write-enum-tests.js';
import { conditionCode, TestWriter, type Tests } from './write-test.js';

const ANYTHING: Sketch = { pattern: anything, source: () => '', holes: [] };

/** A function to call, and how many of the two arguments it can see. */
interface Callee {
  readonly code: Pieces;
  readonly sees: number;
}

/** One case of a match. */
interface Branch {
  readonly sketch: Sketch;
  readonly condition: Callee | undefined;
  readonly handler: Callee;
  readonly hint: string;
}

function readBranch(syntax: CaseSyntax, evaluations: Evaluations): Branch {
  const { pattern, condition, handler } = syntax;
  const sketch = pattern ? evaluations.context.reader.read(pattern) : ANYTHING;
  try {
    namesOf(sketch.pattern);
  } catch {
    throw new LeftAlone('a case has two selections');
  }
  for (const { name, node } of sketch.holes) evaluations.assign(name, node);
  const callee = (role: string, node: CaseSyntax['handler']): Callee => ({
    code: evaluations.callee(role, node),
    sees: argumentsSeenBy(node),
  });
  return {
    sketch,
    condition: condition && callee('condition', condition),
    handler: callee('handler', handler),
    hint: hintFor(syntax, evaluations.context),
  };
}

/** Code that throws, as the library does, if a handler or a condition is no function. */
function writeChecks(branches: readonly Branch[], { hoisted }: Context): string {
  let code = '';
  branches.forEach((branch, index) => {
    const [handler, condition] = [
      variableOf(branch.handler.code),
      variableOf(branch.condition?.code),
    ];
    if (handler) code += `${hoisted.helper('checkHandler')}(${index + 1}, ${handler}), `;
    if (condition) code += `${hoisted.helper('checkCondition')}(${index + 1}, ${condition}), `;
  });
  return code;
}

const call = ({ code, sees }: Callee, ...given: [subject: string, captures: string]): Pieces => [
  ...code,
  `(${given.slice(0, sees).join(', ')})`,
];

/** `test && condition(value) ? handler(value) : `, less what a case does not need. */
function writeBranch({ sketch, condition, handler, hint }: Branch, tests: Tests): Pieces {
  const { context } = tests;
  const sees = Math.max(handler.sees, condition?.sees ?? 0);
  const test = tests.write(sketch, { subject: sees > 0, captures: sees > 1 });
  const { subject, captures } = test;
  if (!condition)
    return [conditionCode(test), ` ? ${hint}`, ...call(handler, subject, captures), ' : ', GAP];
  tests.forget();
  // A condition and its handler get the very same object.
  const kept = condition.sees > 1 && handler.sees > 1 && temporary('captures', context);
  return [
    `${conditionCode(test)} && ${context.hoisted.helper('holds')}(`,
    ...call(condition, subject, kept ? `${kept} = ${captures}` : captures),
    `) ? ${hint}`,
    ...call(handler, subject, kept || captures),
    ' : ',
    GAP,
  ];
}

function testsFor(branches: readonly Branch[], value: string, context: Context): Tests {
  const sketches = Array.from(branches, ({ sketch }) => sketch);
  const isEnum = comparesMembers(sketches) && branches.every(({ condition }) => !condition);
  return new (isEnum ? EnumTestWriter : TestWriter)(value, sketches, context);
}

/** `match(value)(...cases)`: a chain of conditions, in which each handler is called where it stands. */
export function compileMatch(
  { value: subject, cases }: Extract<CallSyntax, { kind: 'match' }>,
  context: Context,
): Pieces {
  const evaluations = new Evaluations(context);
  const value = evaluations.add('value', subject);
  const branches = Array.from(cases, (each) => readBranch(each, evaluations));
  const checks = writeChecks(branches, context);

  // Tests that leave out the last cases, as their hints allow, do not reach their conditions either.
  const firstUnreached = branches.findLastIndex(({ hint }) => !hint) + 1;
  const last = branches.at(-1);
  const fallback = last?.sketch.pattern === anything && !last?.condition && branches.pop();
  const tests = testsFor(branches, value, context);
  const pieces: Pieces = [];
  branches.forEach((branch, index) =>
    pieces.push(index === firstUnreached ? UNCOUNTED : '', ...writeBranch(branch, tests)),
  );
  if (fallback) pieces.push(fallback.hint, ...call(fallback.handler, value, '{}'), GAP);
  else pieces.push(`${UNCOUNTED}${context.hoisted.helper('unmatched')}(${value})`);
  return [...evaluations.parts, checks, tests.setup, ...pieces];
}
