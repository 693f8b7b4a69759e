import { matchTag } from '../../../src/match/match-tag.js';
import { Evaluations, variableOf, type Context, type Pieces } from './evaluations.js';
import type { Hoisted } from './hoisted.js';
import { literalCode } from './literals.js';
import type { CallSyntax } from './read-calls.js';
import { SourceTarget } from './source-writer.js';

type Untyped = (...args: unknown[]) => (...args: unknown[]) => unknown;

interface Entry {
  /** Code for its key. */
  readonly key: string;
  readonly handler: Pieces;
}

/** Adds a function from a value to the index of its entry. Of two with the same key, the later one counts. */
function writeLookUp(
  key: string,
  entries: readonly Entry[],
  variables: readonly string[],
  hoisted: Hoisted,
): string {
  const tests = entries.map((entry, index) => {
    const handler = variableOf(entry.handler);
    // The library is left to word the error.
    const check =
      handler &&
      `if (typeof ${handler} !== "function") ${hoisted.imported('matchTag')}({ tag }, "tag")({ [name]: 0 });`;
    return `if (name === ${entry.key}) { ${check ?? ''} return ${index}; }\n`;
  });
  return hoisted.function(
    [...variables, 'value'],
    `if (value === null || (typeof value !== "object" && typeof value !== "function")) return -1;
const tag = ${new SourceTarget(hoisted).read('value', key)};
const name = typeof tag === "string" ? tag : typeof tag === "number" ? "" + tag : void 0;
${tests.reverse().join('')}return -1;`,
  );
}

/** `matchTag(value, key)(table, fallback)`, with no table made. */
export function compileMatchTag(
  call: Extract<CallSyntax, { kind: 'matchTag' }>,
  context: Context,
): Pieces {
  const { hoisted } = context.reader;
  const evaluations = new Evaluations(context);
  const value = evaluations.add(call.value);
  const entries = call.table.map(({ key, handler }): Entry => ({
    key: typeof key === 'string' ? literalCode(key) : evaluations.add(key, hoisted.helper('keyOf')),
    handler: evaluations.callee(handler),
  }));
  const variables = evaluations.variables.slice(1);
  const fallback = call.fallback && evaluations.callee(call.fallback);
  const stored = variableOf(fallback);
  const chosen = context.temporary();
  const unmatched = (): string => `${hoisted.helper('unmatched')}(${value})`;
  return [
    ...evaluations.parts,
    stored
      ? `${stored} === void 0 || ${evaluations.demand([stored], () => (matchTag as Untyped)({}, '')({}, 0))}`
      : '',
    `${chosen} = ${writeLookUp(call.key, entries, variables, hoisted)}(${[...variables, value].join(', ')}), `,
    ...entries.flatMap(({ handler }, index) => [
      `${chosen} === ${index} ? `,
      ...handler,
      `(${value}) : `,
    ]),
    stored ? `${stored} === void 0 ? ${unmatched()} : ` : '',
    ...(fallback ? [...fallback, `(${value})`] : [unmatched()]),
  ];
}
