import ts from 'typescript-5';
import { describe, expect, test } from 'vitest';
import { open } from '../support/compiler.js';

const PRELUDE = `import { _, anyOf, bind, is, match, matcher, matchTag, not, optional, otherwise, schema, select, some } from 'casewise';
import { the } from 'casewise/rules';
type Shape =
  | { kind: 'circle'; radius: number; style: { fill: 'red' | 'blue'; width?: number } }
  | { kind: 'square'; side: number }
  | { kind: 'dot' };
declare const shape: Shape, input: unknown;
`;

const problemsIn = (code) => open({ 'main.ts': PRELUDE + code }).problems();

/** Opens code with the cursor at its `‸`. */
function at(code) {
  const text = PRELUDE + code;
  const { service, pathOf } = open({ 'main.ts': text.replace('‸', '') });
  return { service, position: [pathOf('main.ts'), text.indexOf('‸')] as const };
}

describe('the error for a missing case names it on its first line', () => {
  test.each([
    [
      `match.exhaustive(shape)([{ kind: 'circle' }, (c) => c.radius], [{ kind: 'dot' }, () => 0]);`,
      'MissingCases<{ kind: "square"; }>',
    ],
    [
      `matcher.exhaustive<[boolean, boolean]>()([[true, _], () => 0], is([_, true], () => 0));`,
      'MissingCases<[false, false]>',
    ],
    [
      `matcher.exhaustive<{ a?: string }>()([{ a: String }, () => 0]);`,
      'MissingCases<{ a?: undefined; }>',
    ],
    [
      `matchTag(shape, 'kind')({ circle: (c) => c.radius, dot: () => 0 });`,
      'MissingCases<{ kind: "square"; }>',
    ],
  ])('%s', (code, named) => {
    const [problem, ...others] = problemsIn(code);
    expect(problem.message.split('\n')[0]).toContain(named);
    expect(others).toEqual([]);
  });
});

describe('the error for a wrong case points at that case', () => {
  test.each([
    [`[{ kind: 'sqare' }, (s) => 0]`, `{ kind: 'sqare' }`, 'UnreachableCase<'],
    [`[{ kind: 'dot' }, () => 0]`, `{ kind: 'dot' }`, 'UnreachableCase<'],
    [`is({ kind: 'dot' }, () => 0)`, `is({ kind: 'dot' }, () => 0)`, 'UnreachableCase<'],
    [
      `[{ kind: anyOf('square', 'circel') }, () => 0]`,
      `{ kind: anyOf('square', 'circel') }`,
      'ImpossiblePattern<"circel">',
    ],
    [
      `[{ kind: 'square', sdie: optional(1) }, () => 0]`,
      `{ kind: 'square', sdie: optional(1) }`,
      'ImpossiblePattern<"sdie">',
    ],
    [
      `[{ side: (side: 1) => side > 0 }, () => 0]`,
      `{ side: (side: 1) => side > 0 }`,
      'PredicateMustAccept<number>',
    ],
    [`[{ kind: 'square' }, (s) => s.radius]`, 'radius', "Property 'radius' does not exist"],
  ])('%s', (wrong, where, named) => {
    const problems = problemsIn(
      `match.exhaustive(shape)([{ kind: 'dot' }, (d) => d.kind], ${wrong}, [_, (s) => s.kind]);`,
    );
    expect(problems).toEqual([
      expect.objectContaining({ at: where, message: expect.stringContaining(named) }),
    ]);
    expect(problems[0].message).not.toContain('No overload');
  });
});

const manyCases = Array.from({ length: 65 }, (_item, n) => `[${n}, (value) => value.size]`);

describe('the one error for a slip is on it, and says what to do', () => {
  test.each([
    [
      `match.exhaustive(shape)([{ knd: 'dot' }, (d) => 0], [{ side: _ }, () => 0]);`,
      `{ knd: 'dot' }`,
      /check its spelling.*ImpossiblePattern<"knd">/,
    ],
    [`match.exhaustive(shape)([{ kind: 'dto' }, () => 0]);`, `{ kind: 'dto' }`, /correct it/],
    [
      `match(shape)([{ kind: 'dto' }, () => 0], otherwise(() => 1));`,
      `{ kind: 'dto' }`,
      /correct it/,
    ],
    [`match(shape)({ kind: 'dot' }, (d) => d.kind);`, 'kind', /\[pattern, handler\]/],
    [
      `match.exhaustive(shape.kind)(['dot', (k) => k], 'square', () => 0);`,
      `'square'`,
      /\[pattern, handler\]/,
    ],
    [`match.exhaustive(shape.kind)(['dot', 'square', (k) => k]);`, `'square'`, /anyOf\(a, b\)/],
    [`match.returns<1 | 2>()(shape)([{ kind: 'dot' }, (d) => 1], [_, () => 3]);`, '3', /1 \| 2/],
    [
      `class A extends Error {} class B extends Error {} matcher.exhaustive<A | B>()([A, () => 0], [B, () => 0]);`,
      expect.any(String),
      /MissingCases<A \| B>.*readonly name/,
    ],
    [
      `const tag = <const T>(t: T) => (v: unknown): v is T => v === t; match(shape)([{ kind: tag('square') }, (s) => s.side]);`,
      'side',
      /write is\(pattern, handler\)/,
    ],
    [`match(input)(${manyCases});`, expect.any(String), /only 64 cases/],
  ])('%#', (code, where, advice) => {
    const problems = problemsIn(code);
    expect(problems).toEqual([
      expect.objectContaining({ at: where, message: expect.stringMatching(advice) }),
    ]);
    expect(problems[0].message).not.toMatch(/No overload|Slot|Minus|Hint|Job|Vetted|Narrow</);
  });
});

test.each([
  [
    `match(shape)([{ kind: anyOf('dot', '‸') }, () => 0]);`,
    expect.arrayContaining(['circle', 'square']),
  ],
  [
    `match(shape)([{ kind: not('‸') }, () => 0]);`,
    expect.arrayContaining(['circle', 'dot', 'square']),
  ],
  [`match(shape)([{ style: bind('s', optional({ ‸ })) }, () => 0]);`, ['fill', 'width']],
  [`match([shape].slice())([some({ kind: '‸' }), () => 0]);`, ['circle', 'dot', 'square']],
  [`match(shape)([{ ‸ }, () => 0]);`, ['kind', 'radius', 'side', 'style']],
  [`match.exhaustive(shape)([{ kind: '‸' }, () => 0]);`, ['circle', 'dot', 'square']],
  [`match(shape)([{ kind: 'dot' }, () => 0], [{ style: { ‸ } }, () => 0]);`, ['fill', 'width']],
  [`match(shape)(is({ style: { fill: '‸' } }, () => 0));`, ['blue', 'red']],
  [`match(shape.kind)(['‸', () => 0]);`, ['circle', 'dot', 'square']],
  [`match([shape, input])([[{ kind: '‸' }, _], () => 0]);`, ['circle', 'dot', 'square']],
  [`match([shape].slice())([[{ kind: '‸' }, ..._], () => 0]);`, ['circle', 'dot', 'square']],
  [`matchTag(shape, 'kind')({ dot: () => 0, ‸ });`, ['circle', 'square']],
  [
    `the(input).is(['present', '‸']);`,
    expect.arrayContaining(['integer', 'numstr', 'plainObject']),
  ],
  [`the(input).is({ ‸ });`, expect.arrayContaining(['greaterThan', 'gte', 'matches'])],
])('completes in %s', (code, expected) => {
  const { service, position } = at(code);
  const entries = service.getCompletionsAtPosition(...position, {})?.entries ?? [];
  expect(entries.map(({ name }) => name).sort()).toEqual(expected);
});

test.each([
  [
    `match(shape)([{ style: { fill: 'red', width: Number } }, (‸v) => 0]);`,
    'v: { kind: "circle"; radius: number; style: { fill: "red"; width: number; }; }',
  ],
  [
    `match(shape)([{ radius: _ }, () => 0], [_, (‸v) => 0]);`,
    'v: { kind: "square"; side: number; } | { kind: "dot"; }',
  ],
  [
    `match(input)([{ id: Number, tag: optional(String) }, (‸v) => 0]);`,
    'v: { id: number; tag?: string | undefined; }',
  ],
  [`match(shape)(is({ side: bind('side') }, (v, ‸c) => 0));`, 'c: { side: number; }'],
  [
    `match(shape)([{ style: select({ fill: 'red' }) }, (‸v) => 0]);`,
    'v: { fill: "red"; width?: number | undefined; }',
  ],
])('the hover in %s is a plain type', (code, expected) => {
  const { service, position } = at(code);
  const hover = ts.displayPartsToString(service.getQuickInfoAtPosition(...position)?.displayParts);
  expect(hover.replace(/\s+/g, ' ').replaceAll("'", '"')).toBe(`(parameter) ${expected}`);
});

test('the hover on a schema leads with the type that it matches', () => {
  const { service, position } = at(
    `const ‸user = schema({ name: String, age: optional(Number) });`,
  );
  const hover = ts.displayPartsToString(service.getQuickInfoAtPosition(...position)?.displayParts);
  expect(hover.replace(/\s+/g, ' ')).toMatch(
    /^const user: SchemaOf<{ name: string; age\?: number \| undefined; }/,
  );
});

test('an exported schema can be annotated under isolatedDeclarations', () => {
  const code = `import { email, every, optional, schema, type SchemaOf } from 'casewise';
import { compile } from 'casewise/compile';
import { withJsonSchema } from 'casewise/json-schema';
export interface User { mail: string; tags?: string[] | undefined }
export const user: SchemaOf<User> = schema({ mail: email, tags: optional(every(String)) });
export const fast: SchemaOf<User> = compile(user);
export const described: SchemaOf<User> = withJsonSchema<User>({ mail: email, tags: optional(every(String)) });
// @ts-expect-error
export const wrong: SchemaOf<User> = schema({ mail: Number, tags: optional(every(String)) });`;
  expect(
    open({ 'main.ts': code }, { declaration: true, isolatedDeclarations: true }).problems(),
  ).toEqual([]);
});
