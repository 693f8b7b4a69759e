import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { afterAll, expect, test } from 'vitest';

// Inside the project, where `casewise` and `casewise-tools` resolve to the built packages.
const folder = mkdtempSync(resolve('tools/.bundled-'));
afterAll(() => rmSync(folder, { recursive: true }));

const require = createRequire(import.meta.url);
const plugin = (name, options?) => require(`casewise-tools/${name}`)(options);
const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });

const SAMPLE = `import { anyOf, match } from 'casewise';\nexport default match(1)([anyOf(1, 2), () => 'one']);\n`;

test('esbuild keeps its loaders and import attributes, and later plug-ins get the other files', async () => {
  for (const name of ['sample.js', 'sample.text.js']) write(name, SAMPLE);
  write('plain.js', 'export default 0;');
  const entry = write(
    'view.js',
    `import { match } from 'casewise';
    import byAttribute from './sample.js' with { type: 'text' };
    import byLoader from './sample.text.js';
    import plain from './plain.js';
    const h = (tag) => tag;
    console.log(JSON.stringify([match(7)([7, () => <b />]), byAttribute, byLoader, plain]));`,
  );
  const later = {
    name: 'later',
    setup: ({ onLoad }) => onLoad({ filter: /plain/ }, () => ({ contents: 'export default 1' })),
  };
  const outfile = join(folder, 'view.mjs');
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    loader: { '.js': 'jsx', '.text.js': 'text' },
    jsxFactory: 'h',
    plugins: [plugin('esbuild'), later],
  });
  expect(readFileSync(outfile, 'utf8')).toContain('=== 7');
  expect(JSON.parse(node(outfile))).toEqual(['b', SAMPLE, SAMPLE, 1]);
});

const webpack = async () => (await import('webpack')).default;
const rspack = async () => (await import('@rspack/core')).rspack;

test.each([
  ['webpack', webpack],
  ['rspack', rspack],
  ['loader', webpack],
])('%s leaves raw and asset imports as text', async (name, load) => {
  for (const each of ['sample.js', 'sample.text.js', 'copied.js']) write(each, SAMPLE);
  const entry = write(
    'assets.js',
    `import raw from './sample.js?raw'; import byRule from './sample.text.js'; import run from './sample.js';
    console.log(JSON.stringify([raw, byRule, run, !!new URL('./copied.js', import.meta.url)]));`,
  );
  const rules = [
    { resourceQuery: /raw/, type: 'asset/source' },
    { test: /\.text\.js$/, type: 'asset/source' },
    ...(name === 'loader' ? [{ test: /\.js$/, loader: 'casewise-tools/loader' }] : []),
  ];
  const stats = await promisify(await load())({
    entry,
    mode: 'none',
    target: 'node',
    externals: [/^casewise/],
    externalsType: 'commonjs',
    output: { path: folder, filename: `${name}.cjs`, assetModuleFilename: `${name}.txt` },
    module: { rules },
    plugins: name === 'loader' ? [] : [plugin(name)],
  });
  expect(stats.toJson().errors).toEqual([]);
  expect(readFileSync(join(folder, `${name}.cjs`), 'utf8')).toContain('=== 2');
  expect(JSON.parse(node(join(folder, `${name}.cjs`)))).toEqual([SAMPLE, SAMPLE, 'one', true]);
  expect(readFileSync(join(folder, `${name}.txt`), 'utf8')).toBe(SAMPLE);
});

test('Rollup finds no unused import, and a barrel still runs', async () => {
  write('barrel.js', `export * from 'casewise'; console.log('barrel');`);
  const input = write(
    'imports.js',
    `import { anyOf, isNil, match as pick } from 'casewise'; import { matches } from './barrel.js';
    // pick, anyOf
    console.log(pick(1)([anyOf(1, 2), () => 'pick'.anyOf]), matches([1], [1]), [null].some(isNil));`,
  );
  const warnings = [];
  const bundle = await rollup({
    input,
    external: [/^casewise/],
    plugins: [plugin('rollup', { from: './barrel.js' })],
    onwarn: ({ message }) => warnings.push(message),
  });
  await bundle.write({ file: join(folder, 'imports.mjs') });
  expect(warnings).toEqual([]);
  expect(node(join(folder, 'imports.mjs'))).toBe('barrel\nundefined true true\n');
});

test('Vitest reports full coverage for fully tested matches, and no more than that', () => {
  const source = (name, hint) =>
    write(
      name,
      `import { anyOf, is, match, matchTag, optional, select } from 'casewise';
      import { Kind } from './kind.js';
      const one = () => 1;
      export const reduce = (action: { type: Kind }) =>
        match.exhaustive(action)(
          [{ type: Kind.Add }, ({ type }) => type],
          is({ type: Kind.Drop, id: select(optional(Number)) }, (id) => !id, one),
          ${hint}
          [{ type: anyOf(Kind.Reset, Kind.Drop) }, () => 0],
        );
      export const rank = (kind: Kind) => match(kind)([Kind.Add, one], [anyOf(Kind.Drop, Kind.Reset), () => 2]);
      export const depth = (event: object) => match(event)([{ action: { type: Kind.Add } }, one]);
      export const size = (action: { type: Kind }) => matchTag(action, 'type')({ [Kind.Add]: one });`,
    );
  write('kind.ts', `export enum Kind { Add = 'add', Drop = 'drop', Reset = 'reset' }`);
  source('full.ts', '');
  source('part.ts', '');
  source('hinted.ts', '/* v8 ignore next -- @preserve */');
  write(
    'cover.test.ts',
    `import * as full from './full.js'; import * as part from './part.js'; import * as hinted from './hinted.js';
    test('all', () => {
      for (const { depth, rank, reduce, size } of [full, part, hinted]) {
        expect([reduce({ type: 'add' }), reduce({ type: 'drop' }), size({ type: 'add' })]).toEqual(['add', 1, 1]);
        expect(depth({ action: { type: 'add' } })).toBe(1);
        expect(['add', 'drop'].map(rank)).toEqual([1, 2]);
      }
      expect(full.reduce({ type: 'reset' })).toBe(0);
      expect(String(full.reduce)).toContain('_cw');
    });`,
  );
  write(
    'vitest.config.mjs',
    `import casewise from 'casewise-tools/vite';
    export default { plugins: [casewise()], test: { globals: true, coverage: { reporter: 'json-summary' } } };`,
  );
  node('node_modules/vitest/vitest.mjs', 'run', '--coverage', '--root', folder);
  const summary = JSON.parse(readFileSync(join(folder, 'coverage/coverage-summary.json'), 'utf8'));
  const all = { pct: 100 };
  for (const name of ['full.ts', 'hinted.ts'])
    expect(summary[join(folder, name)], name).toMatchObject({
      lines: all,
      statements: all,
      functions: all,
      branches: all,
    });
  expect(summary[join(folder, 'part.ts')].functions.pct).toBeLessThan(100);
});
