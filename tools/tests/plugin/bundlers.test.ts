import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';

// Inside the project, where `casewise` and `casewise-tools` resolve to the built packages.
const folder = mkdtempSync(resolve('tools/.bundled-'));
afterAll(() => rmSync(folder, { recursive: true }));

const entry = join(folder, 'program.js');
writeFileSync(
  entry,
  `import { anyOf, bind, match, otherwise } from 'casewise';
const cases = [[1, () => 'left alone']];
const label = (event) =>
  match(event)(
    [{ type: anyOf('😀', 'key'), key: bind('key', String) }, (_event, { key }) => key],
    otherwise(() => { throw new Error('on line 6'); }),
  );
console.log(label({ type: 'key', key: 'compiled' }), match(1)(...cases));
label({});
`,
);

// The built plug-ins are loaded as a user's configuration would load them.
const require = createRequire(import.meta.url);
const plugin = (name) => require(`casewise-tools/${name}`)({ report: true });

const rollupLike = (name, load) => async (file, warnings) => {
  const bundle = await (
    await load()
  )({
    input: entry,
    external: [/^casewise/],
    plugins: [plugin(name)],
    onwarn: ({ message }) => warnings.push(message),
  });
  await bundle.write({ file, sourcemap: true });
};

const webpackLike = (load, settings) => async (file, warnings) => {
  const stats = await promisify(await load())({
    entry,
    mode: 'none',
    target: 'node',
    devtool: 'source-map',
    externals: [/^casewise/],
    externalsType: 'commonjs',
    output: { path: folder, filename: file.slice(folder.length + 1) },
    ...settings(),
  });
  expect(stats.toJson().errors).toEqual([]);
  warnings.push(...stats.toJson().warnings.map(({ message }) => message));
};

const webpack = async () => (await import('webpack')).default;

describe.each([
  ['Rollup', 'mjs', rollupLike('rollup', async () => (await import('rollup')).rollup)],
  ['Rolldown', 'mjs', rollupLike('rolldown', async () => (await import('rolldown')).rolldown)],
  ['webpack', 'cjs', webpackLike(webpack, () => ({ plugins: [plugin('webpack')] }))],
  [
    'Rspack',
    'cjs',
    webpackLike(
      async () => (await import('@rspack/core')).rspack,
      () => ({ plugins: [plugin('rspack')] }),
    ),
  ],
  [
    'loader',
    'cjs',
    webpackLike(webpack, () => ({
      module: {
        rules: [{ test: entry, loader: 'casewise-tools/loader', options: { report: true } }],
      },
    })),
  ],
  [
    'esbuild',
    'mjs',
    async (outfile, warnings) => {
      const { build } = await import('esbuild');
      const result = await build({
        entryPoints: [entry],
        outfile,
        sourcemap: true,
        logLevel: 'silent',
        plugins: [plugin('esbuild')],
      });
      warnings.push(...result.warnings.map(({ text }) => text));
    },
  ],
  [
    'Vite',
    'mjs',
    async (_file, warnings) => {
      const { build } = await import('vite');
      const rolldownOptions = {
        external: [/^casewise/],
        output: { entryFileNames: 'Vite.mjs' },
        onwarn: ({ message }) => warnings.push(message),
      };
      await build({
        root: folder,
        configFile: false,
        logLevel: 'silent',
        plugins: [plugin('vite')],
        build: { ssr: entry, outDir: folder, emptyOutDir: false, sourcemap: true, rolldownOptions },
      });
    },
  ],
])('%s', (name, extension, build) => {
  test('builds a program that runs, with its source map and its report', async () => {
    const [file, warnings] = [join(folder, `${name}.${extension}`), []];
    await build(file, warnings);
    expect(readFileSync(file, 'utf8')).toMatch(/=== "key"/);
    const { stdout, stderr } = spawnSync(process.execPath, ['--enable-source-maps', file], {
      encoding: 'utf8',
    });
    expect(stdout).toBe('compiled left alone\n');
    expect(stderr).toMatch(/Error: on line 6\n.*program\.js:6:/);
    expect(warnings.join()).toContain(
      'program.js:8:54: this call is not compiled, as an array is spread',
    );
  });
});

test("Vitest runs the library's own tests and examples through the plug-in", () => {
  const config = join(folder, 'vitest.config.mjs');
  writeFileSync(
    config,
    `import casewise from 'casewise-tools/vite';
const witness = { name: 'witness', enforce: 'post', transform: (code, id) => void (code.includes('_cw0') && console.log('compiled', id)) };
export default {
  plugins: [casewise(), witness],
  test: { isolate: false, testTimeout: 600_000, include: ['tests/match/*.test.ts', 'tests/patterns/{helpers,ordinary-values}.test.ts', 'tests/engine/{plain-patterns,spreads}.test.ts', 'tests/project/examples.test.ts'] },
};`,
  );
  const output = execFileSync(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', '--mode', 'quick', '--root', '.', '--config', config],
    { encoding: 'utf8' },
  );
  expect(output).toMatch(/compiled .*route-webhook\.ts/);
  expect(output).toMatch(/compiled .*match\.test\.ts/);
});
