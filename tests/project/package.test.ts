import { execFileSync, execSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'casewise-'));
const project = join(folder, 'project');
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' }).trim();

/** Packing a copy keeps `prepare` from rebuilding `dist` under the other tests. */
function pack(from, name) {
  const staged = join(folder, name);
  cpSync(join(from, 'dist'), join(staged, 'dist'), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
  writeFileSync(join(staged, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return execSync(`npm pack --silent ../${name}`, { cwd: project, encoding: 'utf8' }).trim();
}

const tarballs = {};

beforeAll(() => {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  Object.assign(tarballs, { library: pack('.', 'library'), tools: pack('tools', 'tools') });
  execSync(`npm install --silent --prefer-offline ./${tarballs.library} ./${tarballs.tools}`, {
    cwd: project,
  });
  cpSync('tests/runtimes/smoke.js', join(project, 'smoke.js'));
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['library', 'publint --strict'],
  ['library', 'attw'],
  ['tools', 'publint --strict'],
  ['tools', 'attw --profile esm-only'],
])('the tarball of the %s passes %s', (name, command) => {
  const { status, stdout, stderr } = spawnSync(
    `npx --no-install ${command} "${join(project, tarballs[name])}"`,
    { shell: true, encoding: 'utf8' },
  );
  expect(status, stdout + stderr).toBe(0);
});

const SMOKE = `import('./smoke.js').then(async ({ main, others }) => console.log(await main(), await others()))`;

test('every entry point runs where it is installed, with and without code generation', () => {
  expect(node('--eval', SMOKE)).toBe('ok ok');
  expect(node('--disallow-code-generation-from-strings', '--eval', SMOKE)).toBe('ok ok');
});

test('the tools run where they are installed', () => {
  writeFileSync(
    join(project, 'old.js'),
    "import { match } from 'ts-pattern'; console.log(match(1).with(1, () => 'one').exhaustive());",
  );
  execSync('npx --no-install casewise-tools migrate old.js', { cwd: project });
  const script = `
    import { readFileSync, writeFileSync } from 'node:fs';
    import { transform } from 'casewise-tools';
    import vite from 'casewise-tools/vite';
    const { code, map } = transform(readFileSync('old.js', 'utf8'), 'old.js');
    writeFileSync('new.js', code);
    console.log(vite().name, map.version);
    await import('./new.js');`;
  expect(node('--input-type=module', '--eval', script)).toBe('casewise 3\none');
});

test('only compile generates code, and nothing of the user gets into its text', () => {
  const script = `
    const sources = [];
    globalThis.Function = new Proxy(Function, { construct: (real, args) => (sources.push(args.join()), new real(...args)) });
    const { main } = await import('./smoke.js');
    await Promise.all([main(), ...['contract', 'decode', 'rules', 'json-schema'].map((name) => import('casewise/' + name))]);
    const before = sources.length;
    const [{ bind, matcher }, { compile }] = await Promise.all([import('casewise'), import('casewise/compile')]);
    compile(matcher()([{ secret: 'secret', other: bind('secret') }, () => 'secret'], [{ secret: 1 }, () => 0]));
    console.log(before, sources.length, sources.join().includes('secret'));`;
  expect(node('--input-type=module', '--eval', script)).toBe('0 1 false');
});

test('the build writes out the spare functions of hot patterns', () => {
  const times = (file, line) => readFileSync(join('dist', file), 'utf8').split(line).length - 1;
  for (const extension of ['js', 'cjs']) {
    const files = readdirSync('dist', { recursive: true }).filter((file) =>
      file.endsWith(`.${extension}`),
    );
    expect(files.reduce((sum, file) => sum + times(file, 'step(object[key],'), 0)).toBe(256);
  }
});

test('errors and patterns are recognised across ESM and CommonJS', () => {
  const script = `
    import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    import * as esm from 'casewise';
    import { compile } from 'casewise/compile';
    import { ContractError } from 'casewise/contract';
    const require = createRequire(process.cwd() + '/');
    const cjs = require('casewise');
    assert.notEqual(cjs.MatchError, esm.MatchError);
    assert.throws(() => cjs.match(1)(), esm.MatchError);
    assert.throws(() => cjs.parse(2, 1), esm.ValidationError);
    assert.throws(() => require('casewise/contract').sign('() -> ()', () => 1)(), ContractError);
    const pattern = { a: cjs.optional(1), b: [...cjs.bind('b')], ...cjs.type(String) };
    assert.deepEqual(esm.match({ b: [1] })(cjs.is(pattern, () => true, (_value, captures) => captures)), { b: [1] });
    assert.deepEqual(compile(cjs.matcher()([pattern, (_value, { b }) => b]))({ b: [2] }), [2]);
    assert.deepEqual(esm.validate(pattern, { b: [], c: 1 }).issues[0].path, ['c']);
    const list = cjs.lazy(() => [list]), cycle = [];
    cycle.push(cycle);
    assert.match(esm.validate(list, cycle).issues[0].message, /depth limit/);
    console.log('ok');`;
  expect(node('--input-type=module', '--eval', script)).toBe('ok');
});

test('a recursive predicate takes as few conversions when another copy of the library came first', () => {
  const script = (first) => `
    ${first}
    const { lazy, optional, when } = await import('casewise');
    const { convert, decode } = await import('casewise/decode');
    let calls = 0;
    const list = lazy(() => when({ n: convert(Number, () => ++calls), next: optional(list) }, () => true));
    decode(list, Array.from({ length: 100 }).reduce((next) => ({ n: 1, next }), undefined));
    list(Array.from({ length: 100 }).reduce((next) => ({ n: 1, next }), undefined));
    console.log(calls);`;
  const other = `(await import('node:module')).createRequire(process.cwd() + '/')('casewise/decode').fromText(Number);`;
  const calls = (first) => Number(node('--input-type=module', '--eval', script(first)));
  expect(calls(other)).toBe(calls(''));
  expect(calls('')).toBeLessThan(1000);
});

test('a user can export patterns without annotations under `declaration`', () => {
  const source = `
    import * as cw from 'casewise';
    import { compile } from 'casewise/compile';
    import { contract, fnTyper, notary, resolves, sign } from 'casewise/contract';
    import { fromJsonSchema, protoface, withJsonSchema } from 'casewise/json-schema';
    import { expects, rules, the } from 'casewise/rules';
    export const object = { a: cw.optional(String), b: [cw.bind('b'), ...cw.rest()] as const, c: cw.isArray, ...cw._ };
    export const built = [cw.exact(object), cw.anyOf(1, cw.not(/a/)), cw.every(cw.isNil), cw.minLength(1), cw.has('a'), cw.kind('a'), cw.isFunction,
      cw.when(Number, (n) => n > 1), cw.when((v) => !v), cw.template('{a}'), cw.record(cw.uuid, cw.instanceOf(Map)), cw.lazy<1>(() => 1)] as const;
    import { convert, decoder, fromJson, fromText, withDefault } from 'casewise/decode';
    export const search = fromText({ page: withDefault(cw.integer, 1), size: convert(String, Number), json: fromJson(cw.partial({ a: cw.enumOf({ a: 1 }) })) });
    export const decoders = [decoder(search), withJsonSchema(decoder(search)), cw.withMessage(String, 'a')] as const;
    export const withRest = { a: 1, ...cw.schema(Number) };
    export const schemas = [cw.schema(object), compile(object), withJsonSchema(object), fromJsonSchema({})] as const;
    export const one = cw.is(object, (value, captures) => ({ value, captures }));
    export const run = cw.matcher<{ a?: string | 1 }>()([{ a: 1 }, (value) => value], [cw._, (value) => value]);
    export const results = [cw.validate(object, 1 as unknown), [1].filter(cw.integer), protoface({}, 1), the.last] as const;
    export const paged = <const P extends {}>(item: P) => ({ items: cw.every(item), next: cw.optional(item) });
    export const wrapped = [contract([object], resolves(1), async () => 1 as const), sign('a -> [a]', (a) => [a]), notary({ int: cw.integer }), fnTyper('n, f? -> o', () => ({}))] as const;
    export const specs = [rules('integer'), expects.optionalURL, expects.pattern({ a: { type: 'string' }, b: { c: /a/ } })] as const;`;
  for (const name of ['library.ts', 'library.cts']) writeFileSync(join(project, name), source);
  const tsc = [
    resolve('node_modules/typescript-5/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
  ];
  const check = (...args) => {
    try {
      return node(...tsc, ...args);
    } catch (error) {
      return error.stdout || error.message;
    }
  };
  expect(check('--declaration', '--outDir', 'out', 'library.ts', 'library.cts')).toBe('');
  expect(check('--noEmit', 'out/library.d.ts', 'out/library.d.cts')).toBe('');
});
