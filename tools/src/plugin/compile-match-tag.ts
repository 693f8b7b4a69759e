import { matchTag } from '../../../src/match/match-tag.js';
import { literalCode } from '../syntax/literals.js';
import { Evaluations, variableOf, type Context, type Pieces } from './evaluations.js';
import type { Hoisted } from './hoisted.js';
import type { CallSyntax } from './read-calls.js';
import { SourceTarget } from './source-writer.js';

type Untyped = (...args: unknown[]) => (...args: unknown[]) => unknown;

/** How the library words it when a fallback is no function. */
function badFallback(): string {
  try {
    (matchTag as Untyped)({}, '')({}, 0);
  } catch (error) {
    return (error as Error).message;
  }
  throw new Error('The library took a fallback that is no function');
}

/** Adds a function that gives a value's tag as a table's key, if the tag is a string or a number. */
const writeNameOf = (key: string, hoisted: Hoisted): string =>
  hoisted.function(
    'value',
    `if (value === null || (typeof value !== "object" && typeof value !== "function")) return;
const tag = ${new SourceTarget(hoisted).read('value', key)};
return typeof tag === "string" ? tag : typeof tag === "number" ? "" + tag : void 0;`,
  );

/** `matchTag(value, key)(table, fallback)`, with no table made. */
export function compileMatchTag(
  call: Extract<CallSyntax, { kind: 'matchTag' }>,
  context: Context,
): Pieces {
  const { hoisted } = context.reader;
  const evaluations = new Evaluations(context);
  const value = evaluations.add(call.value);
  const entries = call.table.map(({ key, handler }) => ({
    key: typeof key === 'string' ? literalCode(key) : evaluations.add(key, hoisted.helper('keyOf')),
    handler: evaluations.callee(handler),
  }));
  const fallback = call.fallback && evaluations.callee(call.fallback);
  const stored = variableOf(fallback);
  const name = context.temporary();
  const unmatched = (): string => `${hoisted.helper('unmatched')}(${value})`;

  // Of two entries with the same key, the later one counts. Where there may be two, its index is found first.
  const mayRepeat =
    new Set(call.table.map(({ key }) => key).filter((key) => typeof key === 'string')).size <
    entries.length;
  const chosen = mayRepeat ? context.temporary() : name;
  const search = mayRepeat
    ? `${chosen} = ${entries
        .map(({ key }, index) => `${name} === ${key} ? ${index} : `)
        .reverse()
        .join('')}-1, `
    : '';
  const branches = entries.flatMap(({ key, handler }, index) => {
    const variable = variableOf(handler);
    // The library is left to word the error.
    const refusal =
      variable &&
      `typeof ${variable} !== "function" ? ${hoisted.imported('matchTag')}(${value}, ${literalCode(call.key)})({ [${name}]: 0 }) : `;
    return [
      `${chosen} === ${mayRepeat ? index : key} ? ${refusal ?? ''}`,
      ...handler,
      `(${value}) : `,
    ];
  });
  return [
    ...evaluations.parts,
    stored ? `${stored} === void 0 || ${evaluations.demand([stored], badFallback())}` : '',
    `${name} = ${writeNameOf(call.key, hoisted)}(${value}), ${search}`,
    ...branches,
    stored ? `${stored} === void 0 ? ${unmatched()} : ` : '',
    ...(fallback ? [...fallback, `(${value})`] : [unmatched()]),
  ];
}
