// What Rolldown, Vite and webpack say of a module, and what they do with it afterwards.
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import { rolldown } from 'rolldown';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import rolldownPlugin from '../../src/bundlers/rolldown.js';
import rspackPlugin from '../../src/bundlers/rspack.js';
import vitePlugin from '../../src/bundlers/vite.js';
import webpackPlugin from '../../src/bundlers/webpack.js';
import { project } from '../support/project.js';

const sample = (n) =>
  `import { anyOf, match } from 'casewise';\nexport default match.exhaustive(globalThis.n)([anyOf(${n}, 0), () => 'one']);\n`;

async function rolled(files, { options = {}, input = {}, output = {} }) {
  const { cwd } = project(files, { casewise: '.' });
  const [warnings, reported] = [[], []];
  const bundle = await rolldown({
    cwd,
    input: 'main.js',
    plugins: [rolldownPlugin(options)],
    onwarn: ({ message }) => warnings.push(message),
    ...input,
  });
  const [{ code }] = (await bundle.generate({ format: 'iife', ...output })).output;
  new Function('report', code)((value) => reported.push(value));
  return { reported, warnings };
}

test('Rolldown gets a module of another type as it is', async () => {
  const files = { 'main.js': `import text from './a.mjs';\nreport(text);`, 'a.mjs': sample(1) };
  const { reported } = await rolled(files, { input: { moduleTypes: { '.mjs': 'text' } } });
  expect(reported).toEqual([sample(1)]);
});

const MANGLED = {
  'main.js': `import { _, exact, match, otherwise } from 'casewise';
report(match({ size_: 1 })([exact({ size_: Number }), () => 'exact'], otherwise(() => 'other')));
report(match({ gone_: undefined })([{ gone_: _ }, () => 'there'], otherwise(() => 'missing')));`,
};
const output = { minify: { mangleProps: { include: /[a-z]_$/ } } };

test.each([/_$/g, '_$'])('a match keeps its answer when keys are renamed: %s', async (keys) => {
  expect(await rolled(MANGLED, { options: { mangleProps: keys }, output })).toEqual({
    reported: ['exact', 'there'],
    warnings: [],
  });
});

test('Rolldown warns if it renames keys that the plug-in was not told of', async () => {
  const { warnings } = await rolled(MANGLED, { output });
  expect(warnings).toEqual([expect.stringContaining("the plug-in's `mangleProps`")]);
});

test('a wrong `mangleProps` is refused', () => {
  expect(() => rolldownPlugin({ mangleProps: true })).toThrow(/`mangleProps` must be a regex/);
});

test.each([
  ['as a package', {}, false, true],
  ['but excluded', { exclude: ['casewise'] }, false, false],
  ['with no discovery', { noDiscovery: true }, false, false],
  ['and listed', { noDiscovery: true, include: ['casewise'] }, false, true],
  ['as a link', {}, true, false],
])('Vite serves one copy of casewise, installed %s', async (_name, optimizeDeps, isLink, is) => {
  const { cwd } = project(
    {
      'index.html': '<script type="module" src="/main.js"></script>',
      'main.js': `${sample(1)}export { MatchError } from 'casewise';`,
    },
    isLink ? { casewise: '.' } : {},
  );
  for (const name of isLink ? [] : ['dist', 'package.json'])
    cpSync(name, join(cwd, 'node_modules/casewise', name), { recursive: true });
  const server = await createServer({
    root: cwd,
    configFile: false,
    logLevel: 'silent',
    plugins: [vitePlugin()],
    optimizeDeps,
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
  });
  onTestFinished(() => server.close());
  const { code } = await server.transformRequest('/main.js');
  const addresses = new Set(code.match(/"\/[^"]*(?:index|runtime|casewise)\.js/g));
  expect([...addresses].map((address) => address.includes('/.vite/deps/'))).toEqual([is, is]);
});

async function packed(bundler, files, settings) {
  const { cwd, read } = project(files);
  const stats = await promisify(bundler)({
    context: cwd,
    entry: './main.js',
    mode: 'none',
    externals: [/^casewise/],
    output: { path: cwd, filename: 'out.js' },
    ...settings(cwd),
  });
  expect(stats.toJson().errors).toEqual([]);
  return read('out.js');
}

test.each([
  ['webpack', webpack, webpackPlugin],
  ['Rspack', rspack, rspackPlugin],
])('%s keeps the options of two instances apart', async (_name, bundler, plugin) => {
  const files = {
    'main.js': `import './a.js'; import './b.js';`,
    'a.js': sample(11),
    'b.js': sample(22),
  };
  const code = await packed(bundler, files, () => ({
    plugins: [plugin({ include: /a\.js/ }), plugin({ include: /b\.js/ })],
  }));
  expect(code.match(/=== \d\d/g)).toEqual(['=== 11', '=== 22']);
});

test('the loader passes on what an earlier one says of a module, unless it changes that', async () => {
  const files = {
    'main.js': `import './a.js';`,
    'a.js': sample(11),
    'first.cjs': `module.exports = function (code) { this.callback(null, code, null, { of: code }); };`,
    'last.cjs': `module.exports = (code, map, meta) => code + '\\nconsole.log(' + (meta && meta.of === code) + ');';`,
  };
  const code = await packed(webpack, files, (cwd) => {
    const own = resolve('tools/dist/loader.js');
    return { module: { rules: [{ use: [join(cwd, 'last.cjs'), own, join(cwd, 'first.cjs')] }] } };
  });
  expect(code.match(/(?<=console\.log\()\w+/g).sort()).toEqual(['true', 'undefined']);
});
