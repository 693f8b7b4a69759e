import fc from 'fast-check';
import * as tsPattern from 'ts-pattern';
import { describe, expect, test } from 'vitest';
import { open } from '../../../tests/support/compiler.js';
import { settingsFor } from '../../../tests/support/property.js';
import { migrate } from '../../src/migrate/migrate.js';
import { load } from '../support/run.js';
import { PROGRAMS } from './samples.js';

const run = (code) => load(code, 'ts', { 'ts-pattern': tsPattern }).default();
const IMPORT = "import { isMatching, match, P } from 'ts-pattern';\n";

describe.each(Object.entries(PROGRAMS))('the program %s', (_name, before) => {
  const { code: after, remarks } = migrate(before, 'program.ts');

  test('is converted whole, once, and behaves as before', () => {
    expect(remarks).toEqual([]);
    expect(after).not.toContain('ts-pattern');
    expect(run(after)).toStrictEqual(run(before));
    expect(migrate(after, 'program.ts').code).toBe(after);
  });

  test('type-checks before and after', () =>
    expect(open({ 'before.ts': before, 'after.ts': after }).problems(), after).toEqual([]));
});

test('the result is what a person would have written, with the comments where they were', () => {
  const before = `import { match, P } from 'ts-pattern'; // matching

const label = (job: Job) =>
  match(job)
    // The usual ones.
    .with({ state: 'queued' }, { state: 'running' }, () => 'busy') // no matter which
    .with({ state: 'done', id: P.select() }, (id) => id)
    .with({ state: P.string.startsWith('x-') }, (it) => it.late, () => 'late')
    // No more.
    .exhaustive();
`;
  const after = `import { anyOf, is, match, select, startsWith } from 'casewise'; // matching

const label = (job: Job) =>
  match.exhaustive(job)(
    // The usual ones.
    [anyOf({ state: 'queued' }, { state: 'running' }), () => 'busy'], // no matter which
    [{ state: 'done', id: select() }, (id) => id],
    is({ state: startsWith('x-') }, (it) => it.late, () => 'late'),
    // No more.
  );
`;
  expect(migrate(before, 'a.ts').code).toBe(after);
  const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  expect(migrate(windows(before), 'a.ts').code).toBe(windows(after));
});

test('a list over several lines is indented, and a commented-out import stays a comment', () => {
  const old = "// import { match } from 'ts-pattern';\n";
  const before = `${old}import { match } from 'ts-pattern';
match(x)
  .with(
    'a',
    'b',
    () => 1,
  )
  .with('c', () => 2);
`;
  expect(migrate(before, 'a.js').code)
    .toBe(`${old}import { anyOf, match, otherwise } from 'casewise';
match(x)(
  [
    anyOf(
      'a',
      'b',
    ),
    () => 1,
  ],
  ['c', () => 2],
  otherwise(() => {}),
);
`);
});

test('require is converted too', () =>
  expect(
    migrate(
      "const { match, P } = require('ts-pattern');\n[1].map((_) => match(1).with(P._, f).run());",
      'a.cjs',
    ).code,
  ).toBe(
    "const { _: wildcard, match } = require('casewise');\n[1].map((_) => match(1)([wildcard, f]));",
  ));

test.each([
  ['const chain = match(1).with(1, f);', 'does not end in place'],
  ["import { userPattern } from './a'; match(1).with(userPattern, f).run();", 'may hold a pattern'],
  ['match(1).with(make(), f).run();', 'may hold a pattern'],
  ['const f = (p: P.Pattern<1>) => match(1).with(p, g).run();', 'may hold a pattern'],
  ['export const p = { a: P.string }; match(1).with(p, f).run();', 'only types could follow'],
  ['const p = { a: P.string }; match(1).with(p, f).run(); send(p);', 'only types could follow'],
  [
    'const p = { a: P.string }; match(1).with(p, f).run(); later(match(2).with(p, f));',
    'shares a pattern',
  ],
  ['match([]).with({ length: 0 }, f).run();', 'meant for an array'],
  ['match(/a/.exec(text)).with({ index: 0 }, f).run();', 'meant for an array'],
  ['match(1).with(P.union({ a: P.select(), b: 1 }, 2), f).run();', 'before it failed'],
  ["import { Open } from './a'; match(1).with(Open, f).run();", 'may hold a pattern'],
  ["import { show } from './a'; match(1).with(1, show).run();", 'which arguments'],
  ['match(1).with(1, f).with(next() + 1, f).run();', 'another order'],
  ['match(1).with(P.shape({ a: P.select() }), f).run();', 'inside P.shape'],
  ['(x) => match(1).with(1, x, f).run();', 'a guard or a pattern'],
  ["match(1).with(P.select('x', { a: P.select('x') }), f).run();", 'of the same name'],
  ['match(1).with(P.set(P.select()), f).run();', 'inside a map'],
  ['async () => match(1).with(1, f).with(2, await g).run();', 'another order'],
  ['match(1).with(P./* why */string, f).run();', 'a comment'],
])('%s is left whole', (code, reason) => {
  const result = migrate(IMPORT + code, 'a.ts');
  expect(result.code).toBe(IMPORT + code);
  expect(result.remarks).toContainEqual({
    line: 2,
    isLeft: true,
    reason: expect.stringContaining(reason),
  });
});

test('a chain that is left keeps its import, beside those that are converted', () => {
  const { code } = migrate(
    `${IMPORT}match(1).with(P.string, make(), () => match(2).with(P._, f).run());`,
    'a.ts',
  );
  expect(code).toBe(`import { match as tsMatch, P } from 'ts-pattern';
import { _, match } from 'casewise';
tsMatch(1).with(P.string, make(), () => match(2)([_, f]));`);
  expect(migrate(code, 'a.ts').code).toBe(code);
});

test('a chain that casewise could not prove complete says so', () =>
  expect(
    migrate(`${IMPORT}match(x).with({ a: P.nullish }, f).exhaustive();`, 'a.ts'),
  ).toMatchObject({
    code: expect.stringContaining('match(x)([{ a: allOf(_, isNil) }, f])'),
    remarks: [{ line: 2, isLeft: false }],
  }));

const LEAVES =
  `'a' 1 null undefined true P._ P.string P.number P.boolean P.nullish P.nonNullable P.array() P.instanceOf(Date)
  P.string.includes('a') P.string.length(2) P.string.maxLength(1) P.string.regex('^a') P.number.gt(1) P.number.between(2,1)
  P.number.int().positive() P.bigint.gte(1n) P.string.optional() P.number.or(null) P.when((v)=>!v) P.when(Boolean) {}`.split(
    /\s+/,
  );

const patterns = fc.letrec((tie) => {
  const any = tie('any');
  const around = (...forms) =>
    fc
      .tuple(fc.constantFrom(...forms), any, any)
      .map(([form, a, b]) => form.replace('A', () => a).replace('@', () => b));
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES),
      {
        weight: 2,
        arbitrary: around(
          '{ a: A }',
          '{ a: A, b: @ }',
          '[A]',
          '[A, @]',
          '[A, ...P.array(@)]',
          '[...P.array(), A]',
        ),
      },
      around(
        'P.union(A, @)',
        'P.intersection(A, @)',
        'P.not(A)',
        'P.optional(A)',
        'P.array(A)',
        "P.select('x', A)",
        "P.shape(A).select('y')",
      ),
    ),
  };
}).any;

const ATOMS = [
  "'a'",
  "'😀'",
  '1',
  '2',
  '1n',
  'null',
  'undefined',
  'true',
  'new Date(0)',
  '{}',
  '[]',
];
const VALUES = [
  ...ATOMS,
  ...ATOMS.flatMap((a, at) => [
    `{ a: ${a} }`,
    `{ b: ${a} }`,
    `{ a: ${a}, b: ${ATOMS.at(-at)} }`,
    `[${a}]`,
    `[${a}, ${ATOMS.at(-at)}]`,
    `{ a: [${a}] }`,
    `[{ a: ${a} }]`,
  ]),
];

test('generated chains behave as before', () => {
  const settings = settingsFor(600);
  let converted = 0;
  fc.assert(
    fc.property(fc.array(patterns, { minLength: 1, maxLength: 4 }), (list) => {
      const cases = list.map(
        (pattern, index) => `.with(${pattern}, (first, second) => [${index}, first, second])`,
      );
      const before = `${IMPORT}export default () => [${VALUES}].map((value) => match(value)${cases.join('')}.otherwise((it) => [it]));`;
      const result = migrate(before, 'a.ts');
      converted += result.converted;
      expect(run(result.code), result.code).toStrictEqual(run(before));
    }),
    settings,
  );
  expect(converted).toBeGreaterThan(0.9 * settings.numRuns);
});
