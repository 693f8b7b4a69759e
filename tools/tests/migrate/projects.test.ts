import { expect, test } from 'vitest';
import { isFull } from '../../../tests/support/property.js';
import { project } from '../support/project.js';

const OPTIONS = {
  strict: true,
  module: 'preserve',
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  skipLibCheck: true,
  declaration: true,
};
const config = (options, others = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...others });
const IMPORT = "import { match, P } from 'ts-pattern';\n";
const CONSOLE = 'declare const console: { log(...parts: unknown[]): void };\n';

/**
 * Migrates a project that has `compiler` installed, and not casewise. It expects it to print the same, and
 * `judge` to find no new error.
 */
function migrated(
  files,
  {
    compiler = 'typescript-5',
    judge = 'typescript-7',
    entry = 'src/main.ts',
    links = {},
    build = [],
  } = {},
) {
  const packages = {
    typescript: `node_modules/${compiler}`,
    'ts-pattern': 'node_modules/ts-pattern',
    ...links,
  };
  const made = project(
    { 'tsconfig.json': config({ noEmit: true, paths: { '@/*': ['./src/*'] } }), ...files },
    packages,
  );
  const errorsIn = (text) => text.match(/error TS\d+/g) ?? [];
  const printed = made.output(entry);
  const errors = build.length ? [] : errorsIn(made.compile(judge));
  const { stdout, stderr } = made.run('migrate');
  made.install('casewise', '.');
  const compiled = made.compile(judge, ...build);
  const remaining = errorsIn(compiled);
  for (const code of errors.filter((code) => remaining.includes(code)))
    remaining.splice(remaining.indexOf(code), 1);
  expect([stderr, made.output(entry), remaining], stdout + compiled).toEqual(['', printed, []]);
  return { ...made, stdout, printed };
}

const SHARED = {
  'src/patterns.ts': `import { P } from 'ts-pattern';
import type { GuardP } from 'ts-pattern/types';
export const user = { name: P.string, age: P.number.optional() };
export type User = P.infer<typeof user>;
export const named = { name: P.select() } as const;
export function listOf<const Item extends P.Pattern<unknown>>(item: Item) { return { items: P.array(item) }; }
export function unionOf<T extends string>(...all: T[]): { all: T[]; P: GuardP<unknown, T> } {
  return { all, P: P.when((value): value is T => all.includes(value as T)) };
}
export default P.nullish;`,
  'src/barrel.ts': `import { unionOf } from './patterns';
export { user as Person } from './patterns';
export const Tabs = unionOf('home', 'about');`,
  'src/option.ts': `export interface Some<T> { tag: 'Some'; value: T; get(): T } export interface None { tag: 'None'; get(): never }
export const Option = {
  Some: <T>(value: T): Some<T> | None => Object.assign(Object.create({ get: () => value }), { tag: 'Some', value }),
  P: { Some: <const T>(value: T) => ({ tag: 'Some', value }) as const, None: { tag: 'None' } as const },
};`,
  'src/main.ts': `${IMPORT}import nil, { listOf, named, type User } from '@/patterns';
import { Person, Tabs } from '@/barrel';
import { Option } from './option';
${CONSOLE}const own: number = 'an error of its own';
const ada: User = { name: 'Ada' }, items = [1, 2];
const inputs: unknown[] = [ada, { name: 1 }, { tab: 'home' }, { tab: undefined }, { items }, { id: 1 }, { id: 1, nick: 'ab' }, {}, null];
console.log(own, inputs.map((input) =>
  match(input)
    .with(Person, ({ name }) => name.length)
    .with(named, (name) => [name])
    .with({ tab: P.select(Tabs.P) }, (tab) => tab.length)
    .with({ tab: nil }, () => 'no tab')
    .with(listOf(P.number), ({ items }) => items.length)
    .with({ nick: Person.name.optional().select(), id: 1 }, (nick) => [nick])
    .otherwise(() => 'other')));
console.log(match(Option.Some(1)).with(Option.P.Some(P.select()), (n) => n + 1).with(Option.P.None, () => 0).exhaustive());
console.log(match({ held: Option.Some('a'), at: null as null | 1 }).with({ held: Option.Some(P.select()), at: P.nullish }, (text) => text.length).otherwise(() => 0));
match(own).with(items.length - 1, () => console.log('last'));`,
};

test.each([...(isFull ? ['typescript-5.4', 'typescript'] : []), 'typescript-7'])(
  'on %s, shared patterns move with all their users',
  (compiler) => {
    const { stdout, read, run } = migrated(SHARED, { compiler, judge: compiler });
    expect(stdout).toMatch(/^Converted 4 matches in 2 files; 0 left[^]*can be uninstalled/);
    expect(read('src/main.ts')).toContain(
      "[{ held: { tag: 'Some', value: select() }, at: isNil }, (text) => text.length]",
    );
    expect(read('src/main.ts')).toContain('[Option.P.Some(select()), (n) => n + 1]');
    expect(run('migrate').stdout).toBe('Converted 0 matches in 0 files; 0 left.\n');
  },
);

test('a pattern stays, with all its users, where one of them must', () => {
  const use = (pattern) =>
    `console.log(match<unknown>('a').with(${pattern}, () => 'yes').otherwise(() => 'no'));\n`;
  const { stdout, printed } = migrated({
    'node_modules/kit/index.js':
      "exports.text = require('ts-pattern').P.string; exports.test = (p) => require('ts-pattern').isMatching(p, 'a');",
    'node_modules/kit/index.d.ts':
      "import { P } from 'ts-pattern'; export const text: typeof P.string; export function test<T>(p: T): boolean;",
    'src/old.cjs':
      "const { P } = require('ts-pattern');\nexports.word = P.string;\nexports.test = (p) => require('ts-pattern').isMatching(p, 'a');",
    'src/old.d.cts': "import { P } from 'ts-pattern'; export const word: typeof P.string;",
    'src/patterns.ts': `import { P } from 'ts-pattern';
export class Text { static [P.matcher]() { return { match: (value: unknown) => ({ matched: typeof value === 'string' }) }; } }
export const kept = P.string, free = P.string.startsWith('a');
export const lost: any = P.string;
export const given = P.string.length(1);`,
    'src/main.ts': `${IMPORT}import { test, text } from 'kit'; import { word } from './old.cjs';
import { given, kept, lost, Text } from './patterns';
${CONSOLE}${['text', 'word', 'Text', 'kept', 'lost', 'given', 'P.string'].map(use).join('')}console.log(test(given));
const later = match<unknown>('a').with(kept, () => 'yes');
console.log(later.run());`,
  });
  expect(printed).toBe(`${'yes\n'.repeat(7)}true\nyes\n`);
  expect(stdout).toMatch(/^Converted 1 match /m);
  expect(stdout).toMatch(
    /text is a pattern from a library[^]*shares a pattern with[^]*given to a library/,
  );
});

test('what would not compile is checked less or left, and dead cases are listed', () => {
  const { stdout, read } = migrated({
    'src/main.ts': `${IMPORT}${CONSOLE}declare const light: 'red' | 'green', loose: any;
export const dead = () => match(light)
  .with('red', () => 1)
  .with(P.union('red', 'green'), () => 2)
  .with(P.string, () => 3)
  .otherwise(() => 4);
export const unproved = (user: { email?: string }) => match(user).with({ email: P.string }, () => 1).with({ email: P.nullish }, () => 0).otherwise(() => 2);
export const untyped = () => match(loose).with(P._, (it) => it.count).exhaustive();
console.log(unproved({}));`,
  });
  expect(stdout).toMatch(
    /main.ts:4: converted to a match that is not checked.*\n.*main.ts:10: left, as it would not compile.*\n.*main.ts:7: dead case/,
  );
  expect(read('src/main.ts')).toMatch(/\[_, \(\) => 4\][^]*allOf\(_, isNil\)[^]*tsMatch\(loose\)/);
});

test('imports through a barrel are converted, and so is a test for the error', () => {
  const { stdout } = migrated({
    'src/kit.ts': "export { match, P as Pat } from 'ts-pattern';\nexport const one = 1;",
    'src/main.ts': `import { NonExhaustiveError } from 'ts-pattern';\nimport { match, one, Pat } from './kit';\n${CONSOLE}
try { match<unknown>(one).with(Pat.string, () => 0).run(); } catch (error) { console.log(error instanceof NonExhaustiveError); }`,
  });
  expect(stdout).toMatch(/^Converted 1 match in 2 files; 0 left/);
});

test('the packages of a workspace move together, with references that are not built', () => {
  const own = (references) =>
    config({ composite: true, rootDir: 'src', outDir: 'dist' }, { references });
  const { stdout } = migrated(
    {
      'tsconfig.json': JSON.stringify({
        files: [],
        references: [{ path: 'app' }, { path: 'core' }],
      }),
      'core/package.json': JSON.stringify({
        name: 'core',
        main: 'src/index.ts',
        types: 'dist/index.d.ts',
      }),
      'core/tsconfig.json': own([]),
      'core/src/index.ts': "import { P } from 'ts-pattern';\nexport const id = { id: P.number };",
      'app/tsconfig.json': own([{ path: '../core' }]),
      'app/src/main.ts': `import { match } from 'ts-pattern';\nimport { id } from 'core';\n${CONSOLE}console.log(match<unknown>({ id: 1 }).with(id, (it) => it.id).otherwise(() => 0));`,
    },
    { entry: 'app/src/main.ts', links: { core: './core' }, build: ['--build'] },
  );
  expect(stdout).toMatch(/^Converted 1 match in 2 files; 0 left/);
});

const SHOW = `${CONSOLE}import { title } from './title.js';\nconsole.log(title('long'));`;

test('a dead case weakens its own match, and none that uses its result', () => {
  const { stdout, read } = migrated({
    'src/label.ts': `${IMPORT}export const label = (n: 1 | 2) => match(n).with(1, () => 'a').with(1, () => 'b').otherwise(() => 'c');`,
    'src/title.ts': `${IMPORT}import { label } from './label.js';
export const title = (size: 'long' | 'short') => match(size).with('long', () => label(1).trim()).with('short', () => '').exhaustive();`,
    'src/main.ts': SHOW,
  });
  expect(stdout).not.toContain('title.ts');
  expect(read('src/title.ts')).toContain('match.exhaustive(size)');
});

test('a match whose result would lose its type is left, and the one around it is not', () => {
  const { stdout, read } = migrated({
    'src/title.ts': `${IMPORT}function both(value: 'short'): number;
function both<T>(value: T): T;
function both(value: unknown) { return value; }
export const title = (size: 'long' | 'short') =>
  match(size).with('long', () => [match(size).with(P.string, both).exhaustive()]).with('short', () => []).exhaustive();`,
    'src/main.ts': `${SHOW}\nexport const sizes: string[] = title('long');`,
  });
  expect(read('src/title.ts'), stdout).toContain('match.exhaustive(size)');
});

test('a result that becomes wider is converted, and listed', () => {
  const { stdout } = migrated({
    'src/title.ts': `${IMPORT}type Size = 'long' | 'short';
export const title = (size: Size) => match(size).with(P.when((it): it is 'long' => it === 'long'), () => null).otherwise((rest) => rest);
export const inside = async (size: Size) => match(size).with(P.when((it): it is 'long' => it === 'long'), () => ({ all: [] })).otherwise((rest) => ({ all: [rest] }));
export const same = (size: Size) => match(size).with('long', () => ({ a: 1 })).otherwise((rest) => ({ rest }));
export const narrower = (box: { size: Size }) => match(box).with({ size: 'long' }, () => 1).otherwise((rest) => rest.size);
interface Box<T> { value?: T; self(): Box<any> }
declare const boxes: { sum<T extends number = number>(): Box<T>; top<T extends number | Date = never>(): Box<any> };
export function box(size: Size) {
  const make = match(size).with('long', () => boxes.sum).with('short', () => boxes.top).exhaustive();
  return make();
}
export function unused(size: Size) { match(size).with('long', () => {}); }`,
    'src/main.ts': SHOW,
  });
  expect(stdout.split('\n').slice(0, 4)).toEqual([
    'src/title.ts:3: wider type: the result of this match may now hold "long"',
    'src/title.ts:4: wider type: the result of this match may now hold "long"',
    'src/title.ts:9: wider type: the result of this function may now hold any',
    'Converted 6 matches in 1 file; 0 left.',
  ]);
});

test.each([
  [`export { match, P } from 'ts-pattern';`, `export { match } from 'casewise';`],
  [`export * from 'ts-pattern';`, `export { match } from 'casewise';`],
  [`${IMPORT}export { match, P };`, `import { match } from 'casewise';\nexport { match };`],
])('a barrel converts with its users: %s', (barrel, converted) => {
  const { read, stdout } = migrated({
    'src/lib.ts': barrel,
    'src/title.ts': `import { match, P } from './lib.js';
const text = P.string;
export const title = (value: unknown) => match(value).with(text, (size) => size.length).otherwise(() => 0);`,
    'src/main.ts': SHOW,
  });
  expect([read('src/lib.ts'), stdout]).toEqual([converted, expect.stringContaining('0 left')]);
});

test.each([
  `import { match } from './lib.js';\nconst start = match;\nexport const title = (size: string) => start(size).otherwise(() => 0);`,
  `import * as lib from './lib.js';\nexport const title = (size: string) => lib.match(size).otherwise(() => 0);`,
])('a barrel stays while one of its users does: %#', (title) => {
  const barrel = `export { match } from 'ts-pattern';`;
  const other = `import { match } from './lib.js';\nexport const one = match(1).otherwise(() => 1);`;
  const { read } = migrated({
    'src/lib.ts': barrel,
    'src/title.ts': title,
    'src/other.ts': other,
    'src/main.ts': SHOW,
  });
  expect(read('src/lib.ts')).toBe(barrel);
});
