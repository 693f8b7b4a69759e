import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { isFull } from '../support/property.js';

const PRELUDE =
  `import { _, is, match, matchTag, otherwise } from 'casewise'; import type { ReactElement, ReactNode } from 'react';
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare const size: 's' | 'l', n: number | undefined, word: 'w' | undefined, list: string[] | null, text: string, box: { a: number };
declare function keep<T>(options: { value: T }): T; declare function call<T>(make: () => T): T; declare function fetched<T>(): T;
declare function seed<T>(options: { initial: T; next: (value: T) => T }): T; declare function either<T>(value: T | (() => T)): T;
declare const Panel: (props: { children: ReactNode | ((open: boolean) => ReactNode) }) => ReactElement;`.replaceAll(
    '\n',
    ' ',
  );

/** Where a result may go. Each declares `r`. */
const PLACES = [
  'let r = @;',
  'let r = n ?? @;',
  'let r = word || @;',
  'let r = list ?? @;',
  'let r = { ...@ };',
  'let r: { a?: number } = { ...@ };',
  'let r = [n, @];',
  'let r = <Panel><h1 />{@}</Panel>;',
  'let r = <Panel>{@}</Panel>;',
  'let r = keep({ value: @ });',
  'let r = keep({ value: n ?? @ });',
  'let r = call(() => @);',
  'let r = either(@);',
  'let r = seed({ initial: @, next: (value) => value });',
  'let r = match(text)([_, () => @]);',
  "let r = match(text)(['a', (_text) => @], otherwise(() => @));",
  'let r = n ?? match(text)(otherwise(() => @));',
  'let r: number = @;',
  "let r: 'a' | 'b' | null = @;",
  'let r = (): ReactNode => @;',
];

/** Literals are left out where no annotation keeps them: a function's result is widened, and a branch of `?:` is not. */
const RESULTS = [
  ['box.a', 'text.length'],
  ['text', 'null'],
  ['box', 'null'],
  ['<p />', 'null'],
  ['[text]', '[]'],
  ['text', '(() => { throw 0; })()'],
  ['fetched()', 'fetched()'],
];

const FORMS = [
  (a, b) => `match.exhaustive(size)(['s', () => ${a}], ['l', () => ${b}])`,
  (a, b) => `match(size)(['s', (_s) => ${a}], is(text, () => ${a}), otherwise(() => ${b}))`,
  (a, b) => `match(text)(${[1, 2, 3, 4].map((n) => `['${n}', () => ${a}]`)}, [_, () => ${b}])`,
  (a, b) => `matchTag({ size }, 'size')({ s: () => ${a} }, () => ${b})`,
];

const samples = PLACES.flatMap((place, row) =>
  RESULTS.map(([a, b], column) => {
    const write = (expression) => place.replaceAll('@', `(${expression})`);
    // The place does not reach a generic call in the table of a `matchTag`.
    const form = FORMS[(row + column) % (FORMS.length - Number(a === 'fetched()'))];
    return { conditional: write(`size === 's' ? ${a} : ${b}`), matched: write(form(a, b)) };
  }),
);

// Three lines for each: the conditional expression, the match, and whether their types are the same.
const lines = samples.flatMap(({ conditional, matched }, index) => [
  `function c${index}() { ${conditional} return r; }`,
  `function m${index}() { ${matched} return r; }`,
  `true satisfies Equal<ReturnType<typeof c${index}>, ReturnType<typeof m${index}>>;`,
]);

const folder = mkdtempSync('tests/.places-');
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(`${folder}/places.tsx`, [PRELUDE, ...lines].join('\n'));
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  jsx: 'react-jsx',
  types: [],
};
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));

test.each([...(isFull ? ['typescript-5.4', 'typescript-5', 'typescript'] : []), 'typescript-7'])(
  'on %s, a match gets the verdict and the type of a conditional expression in its place',
  async (compiler) => {
    const run = promisify(execFile)(process.execPath, [
      `node_modules/${compiler}/bin/tsc`,
      '--project',
      folder,
    ]);
    const { stdout } = await run.catch((failure) => failure);
    const refused = new Set(
      Array.from(stdout.matchAll(/places\.tsx\((\d+),/g), ([, line]) => line - 2),
    );
    const verdicts = samples.map((sample, index) => {
      const [conditional, matched, differs] = [0, 1, 2].map((line) =>
        refused.has(3 * index + line),
      );
      return {
        ...sample,
        isRefused: conditional,
        agrees: conditional ? matched : !matched && !differs,
      };
    });
    expect(refused.has(-1)).toBe(false);
    expect(verdicts.filter(({ agrees }) => !agrees).map(({ matched }) => matched)).toEqual([]);
    expect(verdicts.filter(({ isRefused }) => isRefused).length).toBeGreaterThan(10);
  },
);
