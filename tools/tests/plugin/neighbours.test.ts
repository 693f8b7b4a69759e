import { transformSync } from '@babel/core';
import * as casewise from 'casewise';
import { transform } from 'casewise-tools';
import { expect, test } from 'vitest';
import babelPlugin from '../../src/bundlers/babel.js';
import { load, sameBothWays } from '../support/run.js';

const IMPORT = `import { _, anyOf, exact, match, matches, not, optional, otherwise, rest, select, when } from 'casewise';\n`;

test.each([
  `[{ done: true }, () => 0]`,
  `[{ done: false, kind: 'a' }, () => 1], [{ done: Boolean }, () => 0]`,
  `[{ done: when(() => false) }, () => 1], [{ done: yes }, () => 0]`,
  `[anyOf({ done: true }, { kind: 'z' }), () => 0]`,
])('a shared tag is not read before a case would read it: %s', async (cases) => {
  const { returned } = await sameBothWays(`${IMPORT}const yes = true;
    const job = { done: true, get kind() { throw new Error('read'); } };
    export default () => match(job)(${cases}, [{ kind: 'a' }, () => 1], [{ kind: 'b' }, () => 2], [{ kind: 'c' }, () => 3]);`);
  expect(returned).toBe(0);
});

test('minified input is not glued together', async () => {
  const { returned } = await sameBothWays(
    `${IMPORT}export default function(){"use strict";return(matches)({a:1},{a:1})&&typeof(match)(1)([1,()=>2])}`,
  );
  expect(returned).toBe('number');
});

test('comments stay on their lines, and an annotation with its expression', async () => {
  const { compiled } = await sameBothWays(`${IMPORT}const make = () => 2;
export default () => match(2)(
  [/* @__PURE__ */ anyOf(0, 1), () => 'a'], // first
  /* v8 ignore next */
  [/* @__PURE__ */ make(), () => 'b'],
);`);
  const lines = compiled.split('\n');
  expect(lines[3]).toContain('// first');
  expect(compiled).toContain(`? /* v8 ignore next */ (() => 'b')()`);
  expect(compiled.match(/@__PURE__ \*\/ *\w+/g)).toEqual(['@__PURE__ */ make']);
});

test('a predicate sees what a part that is known only at run time converts', async () => {
  const decode = await import('casewise/decode');
  const source = `${IMPORT}import { fromText } from 'casewise/decode';
    export default () => match({ n: '2' })(
      [when({ n: fromText(Number) }, ({ n }) => n === '2'), () => 'text'],
      [{ n: fromText(select(Number)) }, (n) => n + 1]);`;
  const { code } = transform(source, 'module.ts');
  expect(load(code, 'ts', { 'casewise/decode': decode }).default()).toBe(3);
});

test('`from` names modules that re-export casewise', () => {
  const source = `import { match } from '@/lib'; export default () => match(1)([1, () => 'one']);`;
  expect(transform(source, 'module.ts').map).toBe(null);
  const { code } = transform(source, 'module.ts', { from: ['@/lib'] });
  expect(code).not.toContain('match(1)');
  expect(load(code, 'ts', { '@/lib': casewise }).default()).toBe('one');
  expect(() => transform(source, 'module.ts', { from: [/lib/] })).toThrow('`from` must');
});

const COMPONENT = `${IMPORT}export function View({ job }) {
  const label = match(job)([{ state: 'done' }, ({ url }) => url], otherwise(() => 'waiting'));
  return <b>{label}</b>;
}
export const Short = ({ job }) => <i>{match(job)([{ state: 'done' }, () => 'yes'], otherwise(() => 'no'))}</i>;`;

const babel = (code, plugins) =>
  transformSync(code, {
    filename: 'view.jsx',
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
    plugins,
    ast: true,
  });

test.each([
  ['after us', (code) => babel(transform(code, 'view.jsx').code, ['react-compiler']).code],
  ['before us', (code) => transform(babel(code, ['react-compiler']).code, 'view.jsx').code],
  ['beside us in Babel', (code) => babel(code, ['react-compiler', babelPlugin]).code],
])('React Compiler memoises a component that holds a match, %s', (_name, run) => {
  const code = run(COMPONENT);
  expect(code.match(/const \$ = _c\(/g)).toHaveLength(2);
  expect(code).not.toContain('match(job)');
});

test('the Babel plug-in compiles, and keeps the places of what the user wrote', () => {
  const source = `${IMPORT}export default (n) => match(n)([1, () => 'one'], otherwise(() => 'many'));`;
  const { code, ast } = babel(source, [babelPlugin]);
  expect(code).not.toContain('match(n)');
  expect([1, 2].map(load(code, 'js').default)).toEqual(['one', 'many']);
  const found = [];
  JSON.stringify(
    ast.program,
    (_key, node) => (node?.value === 'many' && found.push(node.loc.start), node),
  );
  expect(found).toMatchObject([{ line: 2, column: source.split('\n')[1].indexOf("'many'") }]);
});

test.each([
  [
    'a module that hides undefined, globalThis and the built-ins',
    `const undefined = 1, globalThis = 2, Object = 3, Array = 4, Set = 5, Proxy = 6;
    const run = (value) => match(value)([{ a: optional(String), b: [...rest(not(null))], ..._ }, () => 'found'], [{ a: _ }, () => 'a'], otherwise(() => 'none'));
    export default () => [{ b: [1] }, { a: 1 }, { a: void 0 }, {}].map(run);`,
    ['found', 'a', 'a', 'none'],
  ],
  [
    'getters under an object spread',
    `const log = []; const value = { get a() { return log.push('a'), 1; }, get b() { return log.push('b'), 2; }, get c() { return log.push('c'), 3; } };
    export default () => [match(value)([{ a: 1, ...rest(String) }, () => 0], [exact({ a: 1 }), () => 1], otherwise(() => 2)), [...new Set(log)]];`,
    [2, ['a', 'b']],
  ],
  [
    'a proxy that answers only get',
    `const value = new Proxy({}, { get: (_target, key) => ({ kind: 'a', size: 1 })[key] });
    export default () => match(value)([{ kind: 'a', other: _ }, () => 0], [{ kind: 'a', size: select() }, (size) => size]);`,
    1,
  ],
  [
    'a proxy that answers only has',
    `export default () => matches({ kind: _, list: optional([]) }, new Proxy({}, { has: () => true }));`,
    true,
  ],
  [
    'the names of classes and functions',
    `const names = []; const note = (each) => names.push(each.name);
    match(class { static { note(this); } })([{ key: class { static { note(this); } } }, () => 0], [class { static { note(this); } }, () => 0], otherwise(note));
    match(() => 0)(otherwise(note));
    export default () => names;`,
    ['', 'key', '', '', ''],
  ],
  [
    'keys that Object.prototype has',
    `export default () => [{}, { toString: 1 }, new Date(0)].map((value) => match(value)([{ toString: select() }, (found) => typeof found], otherwise(() => 'none')));`,
    ['none', 'number', 'function'],
  ],
  [
    'an Array of its own',
    `const Array = { isArray: () => true };
    export default () => [[1], { 0: 1, length: 1 }].map((value) => [matches([1], value), matches({ a: { 0: 1 } }, { a: value })]);`,
    [
      [true, false],
      [false, true],
    ],
  ],
  [
    'a hole that is no tag beside those that are',
    `const Kind = { A: 'a', Any: select(String), Nan: NaN };
    export default () => [{ t: 'a' }, { t: 'b' }, { t: NaN }].map((value) => match(value)([{ t: Kind.A }, () => 0], [{ t: Kind.Any }, (t) => t], [{ t: Kind.Nan }, () => 2]));`,
    [0, 'b', 2],
  ],
])('the program is the same with %s', async (_name, code, expected) => {
  const { returned, skipped } = await sameBothWays(`${IMPORT}${code}`, 'module.js');
  expect([returned, skipped]).toEqual([expected, []]);
});

test('composed patterns mean the same in a compiled match', async () => {
  const { returned, skipped } =
    await sameBothWays(`import { fields, match, omit, optional, otherwise, partial, pick, required, schema, withRule } from 'casewise';
    const user = schema({ id: Number, name: optional(String) });
    const kindOf = (value) => match(value)(
      [{ ...fields(user), role: 'admin' }, () => 'admin'],
      [withRule({ id: Number }, ({ id }) => (id < 0 ? [] : [{ message: 'too large' }])), () => 'negative'],
      [required({ id: Number, name: optional(String) }), () => 'named'],
      [pick({ id: Number, role: String }, 'id'), () => 'known'],
      [partial(omit(user, 'id')), () => 'patch'],
      otherwise(() => 'other'),
    );
    export default () => [{ id: 1, role: 'admin' }, { id: -1 }, { id: 1, name: 'a' }, { id: 1 }, {}, { name: 1 }].map(kindOf);`);
  expect([returned, skipped]).toEqual([
    ['admin', 'negative', 'named', 'known', 'patch', 'other'],
    [],
  ]);
});
