import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const OLD = "import { match } from 'ts-pattern';\nmatch('é').with('é', () => <b />).run();\n";
const NEW = "import { match } from 'casewise';\nmatch('é')(['é', () => <b />]);\n";

function project(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'casewise-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content, { mode: 0o755 });
  }
  const run = (...args) =>
    spawnSync(process.execPath, [resolve('tools/dist/cli.js'), ...args], { cwd, encoding: 'utf8' });
  return { cwd, run, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

test('rewrites a folder in place, but not node_modules, and a second run changes nothing', () => {
  const { cwd, run, read } = project({
    'src/a.tsx': `\ufeff${OLD}`,
    'src/deep/b.mjs': OLD,
    'src/node_modules/c.js': OLD,
    'src/d.md': OLD,
  });
  expect(run('migrate', 'src', 'src/a.tsx')).toMatchObject({
    status: 0,
    stdout: 'Converted 2 matches in 2 files; 0 left.\n',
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
    'Converted 1 match in 1 file; 0 left, 5 files skipped.\n',
    NEW,
  ]);
  expect(stderr).toMatch(
    /^none: .*no such file.*\nbroken.js: .*does not parse at line 3.*\nlatin.js: .*not UTF-8\nwide.js: .*not UTF-8\ndeep.js: .*nested too deeply\n$/,
  );
  for (const [name, content] of Object.entries(bad))
    expect(readFileSync(join(cwd, name))).toEqual(Buffer.from(content));
});

test.each([
  [['--help'], 0, 'stdout'],
  [['migrate', '-h'], 0, 'stdout'],
  [[], 2, 'stderr'],
  [['migrate'], 2, 'stderr'],
  [['move', '.'], 2, 'stderr'],
  [['migrate', '.', '--force'], 2, 'stderr'],
])('%j exits with %i, and shows the usage', (args, status, stream) =>
  expect(project({}).run(...args)).toMatchObject({
    status,
    [stream]: expect.stringContaining('Usage: casewise-tools migrate'),
  }),
);
