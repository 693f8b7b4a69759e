import { spawnSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const OLD =
  "import { match } from 'ts-pattern';\nexport const one = match(1).otherwise(() => 1);\n";
const CLI = resolve('tools/dist/cli.js');

test('with no git on the path, ignored files are still left', () => {
  const names = ['a.ts', 'out/b.ts', 'src/c.gen.ts', 'src/keep.gen.ts', 'private.ts'];
  const { cwd, read } = project({
    ...Object.fromEntries(names.map((name) => [name, OLD])),
    '.git/info/exclude': 'private.ts',
    '.gitignore': 'out/\r\n*.gen.ts\r\n',
    'src/.gitignore': '!keep.gen.ts',
  });
  spawnSync(process.execPath, [CLI, 'migrate'], { cwd, env: { PATH: '' } });
  expect(names.filter((name) => read(name) !== OLD)).toEqual(['a.ts', 'src/keep.gen.ts']);
});

test('a link to itself does not hide its folder', () => {
  const { cwd, run, read } = project({ 'a.ts': OLD });
  symlinkSync('loop', join(cwd, 'loop'));
  expect([run('migrate').status, read('a.ts')]).toEqual([0, expect.stringContaining('casewise')]);
});

test.each([
  ['broken.json', '{ "compilerOptions": '],
  ['extends.json', '{ "extends": "./absent.json" }'],
  ['empty/notes.txt', ''],
])('a --project that cannot be read stops the run: %s', (name, text) => {
  const { run, read } = project(
    { 'a.ts': OLD, [name]: text },
    { typescript: 'node_modules/typescript' },
  );
  const { status, stderr } = run('migrate', '--project', name.split('/')[0]);
  expect([status, stderr, read('a.ts')]).toEqual([
    2,
    expect.stringContaining('Nothing was changed'),
    OLD,
  ]);
});

test('the next run finishes one that was killed between two files', () => {
  const { cwd, run, read } = project({
    'a.ts': OLD,
    'b.ts': OLD,
    'kill.cjs': `const fs = require('node:fs');
const rename = fs.renameSync;
fs.renameSync = (from, to) => (to.endsWith('b.ts') ? process.kill(process.pid, 'SIGKILL') : rename(from, to));
require('node:module').syncBuiltinESMExports();`,
  });
  spawnSync(process.execPath, ['--require', './kill.cjs', CLI, 'migrate'], { cwd });
  expect([read('a.ts') === OLD, read('b.ts') === OLD]).toEqual([false, true]);
  expect(run('migrate').stdout).toContain('cut short');
  expect([read('b.ts'), readdirSync(cwd)]).toEqual([read('a.ts'), ['a.ts', 'b.ts', 'kill.cjs']]);
});
