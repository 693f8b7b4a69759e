import { spawnSync } from 'node:child_process';
import { linkSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const OLD = "import { match } from 'ts-pattern';\nmatch('é').with('é', () => <b />).run();\n";
const NEW = "import { match } from 'casewise';\nmatch('é')(['é', () => <b />]);\n";

test('rewrites a folder in place, but not node_modules, and a second run changes nothing', () => {
  const { cwd, run, read } = project({
    'src/a.tsx': `\ufeff${OLD}`,
    'src/deep/b.mjs': OLD,
    'src/node_modules/c.js': OLD,
    'src/d.md': OLD,
  });
  expect(run('migrate', 'src', 'src/a.tsx')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^Converted 2 matches in 2 files; 0 left\.\nNo types were used[^]*can be uninstalled\.\n$/,
    ),
  });
  expect(
    ['a.tsx', 'deep/b.mjs', 'node_modules/c.js', 'd.md'].map((name) => read(`src/${name}`)),
  ).toEqual([`\ufeff${NEW}`, NEW, OLD, OLD]);
  expect(statSync(join(cwd, 'src/a.tsx')).mode).toBe(statSync(join(cwd, 'src/d.md')).mode);
  expect(readdirSync(join(cwd, 'src/deep'))).toEqual(['b.mjs']);
  expect(run('migrate', 'src').stdout).toBe('Converted 0 matches in 0 files; 0 left.\n');
});

test('--dry-run prints a diff and changes nothing', () => {
  const { run, read } = project({ 'a.jsx': OLD });
  expect(run('migrate', '--dry-run', '.').stdout).toMatch(
    /^-import .*'ts-pattern';$[^]*^\+import .*'casewise';$[^]*Would convert 1 match in 1 file/m,
  );
  expect(read('a.jsx')).toBe(OLD);
});

test('a pattern that another file exports is not mixed in', () => {
  const user =
    "import { match } from 'ts-pattern';\nimport { Admin } from './a';\nmatch(1).with(Admin, f).run();";
  const { run, read } = project({
    'a.ts': "import { P } from 'ts-pattern'; export const Admin = { id: P.number };",
    'b.ts': user,
  });
  expect(run('migrate', '.').stdout).toContain(
    'b.ts:3: left, as Admin may hold a pattern of ts-pattern',
  );
  expect(read('b.ts')).toBe(user);
});

test('a file that cannot be read is named and left, and the others are done', () => {
  const bad = {
    'broken.js': `${OLD}(`,
    'deep.js': `${OLD}0${' + 1'.repeat(10_000)};`,
    'latin.js': Buffer.from(OLD, 'latin1'),
    'wide.js': Buffer.from(OLD.replaceAll('é', 'e'), 'utf16le'),
  };
  const { cwd, run, read } = project({ ...bad, 'good.js': OLD });
  const { status, stderr, stdout } = run('migrate', '.', 'none');
  expect([status, stdout, read('good.js')]).toEqual([
    1,
    expect.stringMatching(
      /^Converted 1 match in 1 file; 0 left, 5 files skipped\.\n[^]*Keep ts-pattern/,
    ),
    NEW,
  ]);
  expect(stderr).toMatch(
    /^none: .*no such file.*\nlatin.js: .*not UTF-8\nwide.js: .*not UTF-8\nbroken.js: .*does not parse at line 3.*\ndeep.js: .*nested too deeply\n$/,
  );
  for (const [name, content] of Object.entries(bad))
    expect(readFileSync(join(cwd, name))).toEqual(Buffer.from(content));
});

test.each([true, false])(
  'what git ignores is left, links are kept, and a symbolic one is named (in a repository: %s)',
  (isRepository) => {
    const { cwd, run, read } = project({
      '.gitignore': 'out/\n*.gen.jsx\n',
      'a.jsx': OLD,
      'b.gen.jsx': OLD,
      'out/c.jsx': OLD,
    });
    if (isRepository) spawnSync('git', ['init'], { cwd });
    linkSync(join(cwd, 'a.jsx'), join(cwd, 'out/twin.jsx'));
    symlinkSync('out/c.jsx', join(cwd, 'link.jsx'));
    expect(run('migrate').stdout).toMatch(
      /^link.jsx: passed over, as it is a symbolic link\nConverted 1 match/,
    );
    expect(['a.jsx', 'out/twin.jsx', 'b.gen.jsx', 'link.jsx'].map(read)).toEqual([
      NEW,
      NEW,
      OLD,
      OLD,
    ]);
  },
);

test('every use that remains is listed', () => {
  const { run } = project({
    'a.js':
      "export { P } from 'ts-pattern';\nconst load = () => import('ts-pattern');\nfunction f() { return require('ts-pattern'); }",
  });
  expect(run('migrate').stdout).toMatch(
    /^a.js:1: left.*re-exported.*\na.js:2: left.*loaded.*\na.js:3: left.*loaded[^]*Keep ts-pattern/,
  );
});

test('the scripts of components are converted, and what their markup uses stays', () => {
  const body = (code) => code.replace('<b />', '1');
  const files = (code) => ({
    'a.vue': `<template><p>é</p></template>\n<script setup lang="ts" generic="T extends Set<1>">\n${code}</script>\n`,
    'b.svelte': `<!-- <script>${body(OLD)}</script> -->\n<script>\n${code}</script>\n<p />`,
    'c.astro': `---\n${code}---\n<script>\n${code}</script>`,
  });
  const { run, read } = project({
    ...files(body(OLD)),
    'd.svelte': `<script>\n${body(OLD)}</script>{match(1).run()}`,
  });
  expect(run('migrate').stdout).toMatch(
    /^d.svelte:2: left, as match is used in the markup\nConverted 5 /,
  );
  for (const [name, text] of Object.entries(files(body(NEW)))) expect(read(name)).toBe(text);
  expect(read('d.svelte')).toMatch(/import { match } from 'ts-pattern'[^]*cwMatch\('é'\)/);
});

test.each([
  [['--help'], 0, 'stdout'],
  [['migrate', '-h'], 0, 'stdout'],
  [[], 2, 'stderr'],
  [['migrate', '--project', 'none.json'], 2, 'stderr'],
  [['move', '.'], 2, 'stderr'],
  [['migrate', '.', '--force'], 2, 'stderr'],
])('%j exits with %i, and shows the usage', (args, status, stream) =>
  expect(project({}).run(...args)).toMatchObject({
    status,
    [stream]: expect.stringContaining('Usage: casewise-tools migrate'),
  }),
);
