import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isFull } from '../../../tests/support/property.js';
import * as casewise from '../../../src/index.js';
import { lint, preferMatch } from '../support/lint.js';

const SHAPE = `export type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number } | { kind: 'dot' };\n`;

test('keeps narrowing, comments, expected errors and the fallback', async () => {
  const { output } = await lint(
    `${SHAPE}export function size(shape: Shape): number {
  switch (shape.kind) {
    // Round.
    case 'circle':
      return shape.radius;
    case 'square':
    case 'dot':
      // @ts-expect-error
      return shape.side;
    default:
      throw new Error('unknown');
  }
}
`,
    preferMatch,
    { fix: true },
  );
  expect(output).toBe(`import { _, anyOf, match } from 'casewise';

${SHAPE}export function size(shape: Shape): number {
  return match.exhaustive(shape)(
    // Round.
    [{ kind: 'circle' }, (shape) => shape.radius],
    [{ kind: anyOf('square', 'dot') }, (shape) => {
      // @ts-expect-error
      return shape.side;
    }],
    [_, () => {
      throw new Error('unknown');
    }],
  );
}
`);
});

test('leaves a switch whose meaning a handler cannot have', async () => {
  const code = `${SHAPE}declare function log(value: unknown): number;
declare const marker: { id: 1 };
export function fallsThrough(n: number) { switch (n) { case 1: log(1); case 2: log(2); } }
export async function awaits(n: number) { switch (n) { case 1: return await log(1); default: return 0; } }
export function* yields(n: number) { switch (n) { case 1: yield 1; } }
export function continues(all: number[]) { for (const n of all) { switch (n) { case 1: continue; } log(n); } }
export function returnsOnce(n: number) { switch (n) { case 1: return; case 2: break; } log(n); }
export function inTurn(n: number) { switch (true) { case log(n) > 0: return 1; default: return 0; } }
export function notANumber(n: number) { switch (n) { case NaN: return 1; default: return 0; } }
export function identity(n: object) { switch (n) { case marker: return 1; default: return 0; } }
export function assigns(n: number) { let text: string | undefined; switch (n) { case 1: text = 'a'; } return text; }
export function narrowed(n: number, box: { text?: string }) {
  if (!box.text) return 0;
  switch (n) { case 1: return box.text.length; default: return 0; }
}
`;
  expect(await lint(code, preferMatch)).toEqual({ messages: [], output: code });
});

const LABELS = [
  "'a'",
  "'b'",
  "''",
  '0',
  '-0',
  '1',
  '1n',
  'null',
  'undefined',
  'true',
  'NaN',
  'step(1)',
];
const INPUTS = [
  'a',
  'b',
  '',
  0,
  -0,
  1,
  1n,
  null,
  undefined,
  true,
  NaN,
  {},
  [],
  { tag: 'a' },
  { tag: -0 },
];
const ENDINGS = [
  'return step(2);',
  'throw step(3);',
  'step(4); break;',
  'step(5);',
  '',
  'if (step(6)) break; return 7;',
];

const switches = fc
  .record({
    subject: fc.constantFrom(
      'value',
      'typeof value',
      '(value as { tag: unknown }).tag',
      'step(value)',
    ),
    clauses: fc.uniqueArray(
      fc.tuple(fc.constantFrom(...LABELS, "'string'", "'object'", ''), fc.nat()),
      {
        selector: ([label]) => label,
        minLength: 1,
        maxLength: 4,
      },
    ),
    endings: fc.constantFrom(ENDINGS, ENDINGS.slice(0, 2), ENDINGS.slice(2, 3), ['', ENDINGS[0]]),
    after: fc.constantFrom('', 'return step(8);'),
  })
  .map(({ subject, clauses, endings, after }) => {
    const lines = clauses.map(
      ([label, pick], at) =>
        `    ${label ? `case ${label}` : 'default'}: ${endings[pick % endings.length].replace('step(', `step(${at + 1}`)}\n`,
    );
    return `(value: unknown, step: (n: unknown) => unknown): unknown {\n  switch (${subject}) {\n${lines.join('')}  }\n  ${after}\n}\n`;
  });

function outcomes(code) {
  const module = { exports: {} };
  new Function('module', 'require', transformSync(code, { loader: 'ts', format: 'cjs' }).code)(
    module,
    () => casewise,
  );
  return Object.values(module.exports).flatMap((run) =>
    INPUTS.map((input) => {
      const steps = [];
      try {
        return { result: run(input, (n) => (steps.push(n), n)), steps };
      } catch (error) {
        return { error: String(error), steps };
      }
    }),
  );
}

test('random switches behave the same after the fix', async () => {
  const samples = fc.sample(switches, { numRuns: isFull ? 60 : 30, seed: 4 });
  const code = samples.map((text, at) => `export function run${at}${text}`).join('');
  const { output } = await lint(code, preferMatch, { fix: true });
  expect(output.match(/\bmatch[.(]/g).length).toBeGreaterThan(samples.length / 10);
  expect(outcomes(output), output).toEqual(outcomes(code));
});
