import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { COMPILED, IMPORT, LABEL, project } from './project.js';

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    rootDir: '.',
    types: [],
  },
  files: ['main.ts'],
});

/** The types take lines that the compiled file lacks. The call on line 7 is left alone. */
const typed = (last: string) => `${IMPORT}
interface Unused {
  key: string;
}
${LABEL}
const cases: [[1, () => 1]] = [[1, () => 1]];
match(1)(...cases);
console.log(label);
${last}`;

const INCOMPLETE = `export const size = (n: 1 | 2) => match.exhaustive(n)([1, () => 'one']);`;

const webpackRun = (entry: string, rule: string, more = '') => `
import casewise from 'casewise-tools/webpack'; import webpack from 'webpack';
webpack({ mode: 'none', target: ['node', 'es5'], entry: './${entry}', output: { filename: 'main.cjs' }, ${more}
  module: { rules: [${rule}] }, plugins: [casewise({ report: true })] }, (error, stats) => console.log(error ?? stats.toString()));`;

const rollupRun = (plugin: string) => `
import casewise from 'casewise-tools/rollup'; import { rollup } from 'rollup'; import typescript from '${plugin}';
const bundle = await rollup({ input: 'main.ts', external: [/^casewise/], plugins: [casewise({ report: true }), typescript({ include: ['**/*.ts'] })],
  onwarn: ({ message }) => console.log(message) }).catch(({ message }) => console.log(message));
await bundle?.write({ file: 'dist/main.cjs', format: 'cjs' });
await bundle?.close();`;

test.each([
  ['ts-loader', webpackRun('main.ts', `{ test: /\\.ts$/, loader: 'ts-loader' }`)],
  ['@rollup/plugin-typescript', rollupRun('@rollup/plugin-typescript')],
  ['rollup-plugin-typescript2', rollupRun('rollup-plugin-typescript2')],
])('%s checks the source as it was written', (_name, run) => {
  const sound = project({ 'tsconfig.json': TSCONFIG, 'main.ts': typed(''), 'run.js': run });
  const output = sound.node('run.js');
  expect(output).not.toMatch(/TS\d+|never used|ERROR|an error/);
  expect(output).toContain('main.ts:7:1: this call is not compiled');
  expect(sound.read('dist/main.cjs')).toMatch(COMPILED);
  expect(sound.node('dist/main.cjs')).toBe('finished\n');

  const unsound = project({
    'tsconfig.json': TSCONFIG,
    'main.ts': typed(INCOMPLETE),
    'run.js': run,
  });
  expect(unsound.node('run.js')).toMatch(/TS2684/);
});

test("babel-loader's ES5 target holds for the whole bundle", () => {
  const app = project({
    'main.js': `import { anyOf, bind, every, exact, gt, is, match, matches, matchTag, otherwise, select, some } from 'casewise';
      const Kind = { A: 'a' };
      ${LABEL}
      const read = (value, fallback = match(1)([1, () => 'none'])) => match(value)(
        [{ kind: Kind.A, items: some({ id: select(gt(1)) }) }, (id) => id],
        is({ list: every(bind('all', Number)) }, (_value, { all }) => all.length, (_value, { all }) => all),
        [exact({ test: (n) => n > 1 }), () => matchTag({ t: 'a' }, 't')({ a: String })],
        otherwise(() => fallback));
      console.log(JSON.stringify([label, matches([1, String], [1, 'a']), ...[{ kind: 'a', items: [{ id: 2 }] }, { list: [3] }, 0].map((each) => read(each))]));`,
    'run.js': webpackRun(
      'main.js',
      `{ test: /\\.js$/, loader: 'babel-loader', options: { presets: [['@babel/preset-env', { targets: 'ie 11' }]] } }`,
      `externals: [/^casewise/], externalsType: 'commonjs',`,
    ),
  });
  expect(app.node('run.js')).toContain('compiled successfully');
  expect(app.read('dist/main.cjs')).toMatch(COMPILED);
  expect(() => parse(app.read('dist/main.cjs'), { ecmaVersion: 5 })).not.toThrow();
  expect(JSON.parse(app.node('dist/main.cjs'))).toEqual(['finished', true, 2, [3], 'none']);
});
