// What Babel and esbuild expect of a plug-in, beyond its code being right.
import { join } from 'node:path';
import { transformFromAstSync, transformSync } from '@babel/core';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { build, transformSync as compile } from 'esbuild';
import { expect, test } from 'vitest';
import babelPlugin from '../../src/bundlers/babel.js';
import esbuildPlugin from '../../src/bundlers/esbuild.js';
import { transform } from '../../src/index.js';
import { project } from '../support/project.js';

const IMPORT = "import { exact, match, otherwise } from 'casewise';\n";
const CALL = "match(n)([1, () => use('one')], otherwise(() => 'many'))";
const SOURCE = `// Licence.\n${IMPORT}export function View(n) {\n  // Counts.\n  const [label] = use(${CALL});\n  return use( 0x10 );\n}\n`;
const settings = (...plugins) => ({ filename: 'view.js', configFile: false, ast: true, plugins });

test('other Babel plug-ins still get the source of each node, and each comment is printed once', () => {
  const sources = [];
  const visitor = {
    CallExpression: (path) =>
      void (path.node.callee.name === 'use' && sources.push(path.get('arguments.0').getSource())),
  };
  const { code } = transformSync(
    SOURCE,
    settings(babelPlugin, () => ({ visitor })),
  );
  expect(sources).toEqual([CALL, "'one'", '0x10']);
  expect(code.match(/Licence|Counts|match\(n\)/g)).toEqual(['Licence', 'Counts']);
});

test.each([SOURCE, undefined])('Babel keeps the work of an earlier pass: %#', (text) => {
  const visitor = {
    Identifier: ({ node }) => void (node.name === 'use' && (node.name = 'renamed')),
  };
  const { ast } = transformSync(
    SOURCE,
    settings(() => ({ visitor })),
  );
  const { code } = transformFromAstSync(ast, text, settings(babelPlugin));
  expect(code.match(/\b(?:use|renamed|match)\(/g)).toEqual(['renamed(', 'renamed(', 'renamed(']);
});

async function bundled(files, options) {
  const { cwd } = project(files, { casewise: '.' });
  const { outputFiles } = await build({
    entryPoints: [join(cwd, 'main.js')],
    outfile: join(cwd, 'out.js'),
    write: false,
    plugins: [esbuildPlugin()],
    ...options,
  });
  return outputFiles.map(({ text }) => text);
}

test.each(['inline', 'external'])(
  'esbuild follows a source map that the file has, %s',
  async (sourcemap) => {
    const made = compile(`type Unused = 1;\n\n\n${SOURCE}`, {
      loader: 'ts',
      sourcefile: 'view.ts',
      sourcemap,
    });
    const comment = made.map && '//# sourceMappingURL=maps/main.js.map';
    const [map, code] = await bundled(
      { 'main.js': made.code + comment, 'maps/main.js.map': made.map },
      { sourcemap: true },
    );
    const lines = code.split('\n');
    const line = lines.findIndex((each) => each.includes('"many"'));
    expect(code).not.toContain('match(n)');
    expect(
      originalPositionFor(new TraceMap(map), {
        line: line + 1,
        column: lines[line].indexOf('"many"'),
      }),
    ).toMatchObject({
      source: made.map ? 'maps/view.ts' : 'view.ts',
      line: 8,
    });
  },
);

test('a match keeps its answer when esbuild renames keys', async () => {
  const main = `${IMPORT}const value = { size_: 1 };\nreport(match(value)([exact({ size_: Number }), () => 'exact'], otherwise(() => 'other')));`;
  const [code] = await bundled({ 'main.js': main }, { bundle: true, mangleProps: /_$/ });
  const answers = [];
  new Function('report', code)((answer) => answers.push(answer));
  expect(answers).toEqual(['exact']);
});

test('a dropped import leaves a semicolon only where one is needed', () => {
  expect(transform(SOURCE, 'view.js').code).not.toMatch(/(?:^|;);$/m);
  expect(transform(`let a = b\n${IMPORT}[a] = [${CALL}]`, 'view.js').code).toMatch(/;\n\[a\]/);
});
