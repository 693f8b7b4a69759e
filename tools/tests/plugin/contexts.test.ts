import { SourceMap } from 'node:module';
import { transform } from 'casewise-tools';
import { describe, expect, test } from 'vitest';
import { sameBothWays } from '../support/run.js';

const IMPORT =
  "import { _, anyOf, bind, is, match, matches, matchTag, optional, otherwise } from 'casewise'\n";

describe('a compiled call means the same', () => {
  test.each([
    [
      'with this',
      `const o = { n: 1, f() { return match(this.n)([this.n, () => this.n + 1]); } }; export default () => o.f();`,
      2,
    ],
    [
      'with arguments',
      `function f() { return match(arguments[0])([arguments[1], () => arguments.length]); } export default () => f(1, 1);`,
      2,
    ],
    [
      'with super and new.target',
      `class A { f() { return 1; } } class B extends A { constructor() { super(); this.n = match(super.f())([1, () => new.target.name]); } } export default () => new B().n;`,
      'B',
    ],
    [
      'with await',
      `const f = async (n) => match(await n)([await 1, async (v) => await v], [_, () => 0]); export default () => Promise.all([f(1), f(2)]);`,
      [1, 0],
    ],
    [
      'with yield',
      `function* f() { return match(yield 'value')([yield 'pattern', (v) => v]); } export default () => { const [a, b] = [f(), f()]; a.next(); b.next(); a.next(1); b.next(2); return [a.next(1).value, b.next(2).value]; };`,
      [1, 2],
    ],
    [
      'in a default parameter',
      `const f = (n, m = match(n)([(v) => v > 0 && f(0), (v) => v], [_, () => 'zero'])) => m; export default () => f(3);`,
      3,
    ],
    [
      'in a class field',
      `let depth = 2; class A { n = match(depth--)([(v) => v > 0 && new A(), (v) => v], [_, () => 0]); static s = match(1)([1, () => this.name]); static { A.t = match(1)([1, () => 't']); } } export default () => [new A().n, A.s, A.t];`,
      [2, 'A', 't'],
    ],
    [
      'in recursion',
      `const sum = (t) => match(t)([{ l: bind('l'), r: (r) => sum(r) > 0 }, (v, { l }) => sum(l) + sum(v.r)], otherwise((n) => n)); export default () => sum({ l: { l: 1, r: 2 }, r: { l: 3, r: 4 } });`,
      10,
    ],
    [
      'with closures in a loop',
      `const all = []; for (let i = 0; i < 3; i++) all.push(match({ i })([{ i: bind('n') }, (v, c) => () => [i, v.i, c.n]])); export default () => all.map((f) => f());`,
      [
        [0, 0, 0],
        [1, 1, 1],
        [2, 2, 2],
      ],
    ],
    [
      'inside another',
      `export default () => match(match(1)([1, () => 2]))([1, () => 0], [match(0)([0, () => 2]), a => b => match(a)([2, () => b])], [matches({ a: 1 }, {}), () => 0])(3);`,
      3,
    ],
    [
      'after a line with no semicolon',
      `let n = 1\nexport default () => { const f = n\nmatch(f)([1, () => n++])\nif (n) match(n)([2, () => n++])\nelse n = 0\nreturn n }`,
      3,
    ],
    [
      'as an operand',
      `export default () => [-match(1)([1, () => 2]) * 3, match(1)([1, () => 'ab']).length, typeof match(1)([1, () => 0]), new (match(1)([1, () => Map]))().size];`,
      [-6, 2, 'number', 0],
    ],
    [
      'beside clashing names',
      `const _cw0 = 1, value = 2, held = 3, Array = 4, Object = 5; export default () => match([{ a: 2 }])([[{ a: value }], () => _cw0 + held + Array + Object]);`,
      13,
    ],
    [
      'with a shadowed helper',
      `export default () => ['x'].map((_, i) => match('y')([_, () => 'wild'], otherwise(() => i)));`,
      [0],
    ],
    [
      'with shadowed globals',
      `export default () => { var undefined = 1; { var String = 'a'; } return [match(1)([undefined, () => 1]), matches([String], ['b'])]; };`,
      [1, false],
    ],
    [
      'with a directive',
      `export default function () { 'use strict'; return match(1)([1, () => typeof this]) }`,
      'object',
    ],
    [
      'in TypeScript',
      `enum Kind { A, B } export default () => match.returns<string>().exhaustive(Kind.B as Kind)([Kind.A, (): string => 'a'] as const, is(Kind.B!, ((k: Kind) => Kind[k]) satisfies unknown));`,
      'B',
    ],
    [
      'with cases that differ only in a variable',
      `const one = 1, text = String, got = bind('n'); export default () => [match({ a: 'x' })([{ a: one }, () => 1], [{ a: text }, () => 2]), match({ b: 3 })([{ b: text }, () => 0], [{ b: got }, (v, c) => c]), match({ a: 'x' })([{ a: one, a: text }, () => 4]), match('x')([text, () => 5])];`,
      [2, { n: 3 }, 4, 5],
    ],
    [
      'in JSX',
      `const h = (...parts) => parts; export default () => <p>😀{match('😀')(['😀', () => <b />])}</p>;`,
      ['p', null, '😀', ['b', null]],
    ],
    [
      'with a key on Object.prototype',
      `export default () => { Object.prototype.kind = 'a'; try { return [{}, { kind: 'a' }].map((v) => [matches({ kind: 'a' }, v), matches({ kind: _ }, v), matchTag(v, 'kind')({ a: () => true }, () => false)]); } finally { delete Object.prototype.kind; } };`,
      [
        [false, false, false],
        [true, true, true],
      ],
    ],
  ])('%s', async (_name, code, expected) => {
    const { returned, skipped, compiled } = await sameBothWays(IMPORT + code);
    expect([returned, skipped]).toEqual([expected, []]);
    expect(compiled).not.toMatch(/\b(?:match|matchTag)\(|\bFunction\(|\beval\(/);
  });

  test.each([
    [`match(1)([1, () => 1], [2, null])`, 'TypeError: Case 2: the handler must be a function'],
    [`match(1)(is(1, 0, () => 1))`, 'TypeError: Case 1: the condition must be a function'],
    [`match(1)(is(1, async () => true, () => 1))`, expect.stringContaining('gave a promise')],
    [`match(1)([bind(1), () => 1])`, 'TypeError: bind: the name must be a string'],
    [`match({ a: 1 })()`, 'MatchError: No match found for {a: 1}'],
  ])('when %s throws', async (call, thrown) =>
    expect(await sameBothWays(`${IMPORT}export default () => ${call};`)).toMatchObject({
      thrown,
      skipped: [],
    }),
  );

  test.each([
    `import { match as m, anyOf as or } from 'casewise'; export default () => m(2)([or(1, 2), () => 'yes']);`,
    `import * as cw from 'casewise'; export default () => cw.match['exhaustive'](2)(cw.is(cw.anyOf(1, 2), () => 'yes'));`,
  ])('through %s', async (code) => {
    const { returned, compiled } = await sameBothWays(code);
    expect(returned).toBe('yes');
    expect(compiled).not.toMatch(/\b(?:or|anyOf)\(/);
  });
});

test.each([
  ['has no import', 'match(1)([1, () => 1]); ('],
  ['does not parse', `${IMPORT}match(1)([1, () => 1]); (`],
  [
    'shadows the import',
    `${IMPORT}function f() { match(1)([1, () => 1]); function match() {} } try {} catch ({ matches }) { matches({}, 1) }`,
  ],
  [
    'imports the name from elsewhere',
    `import { match } from 'other'; import 'casewise'; match(1)([1, () => 1]);`,
  ],
])('a module that %s is left as it is', (_name, code) =>
  expect(transform(code, 'module.js')).toEqual({ code, map: null, skipped: [] }),
);

test('each call that is left alone is listed, and what is inside it is still compiled', () => {
  const lines = [
    'match(1)(...cases);',
    '  match(1)(first, [2, () => matches([1], 0)]);',
    'const later = match(1);',
    'matches(pattern, 1);',
    'matchTag(1, key)({});',
  ];
  const { code, skipped } = transform(IMPORT + lines.join('\n'), 'module.js');
  expect(skipped).toEqual([
    { line: 2, column: 1, reason: 'an array is spread into the cases' },
    { line: 3, column: 3, reason: 'case 1 is not written in place as a pair, is() or otherwise()' },
    { line: 4, column: 15, reason: 'its cases do not follow in place' },
    { line: 5, column: 1, reason: 'the pattern is known only at run time' },
    { line: 6, column: 1, reason: 'the key is not a literal' },
  ]);
  expect(code).not.toContain('matches([1]');
});

test('cases on the members of an enum add no function each', () => {
  const cases = [...'ABCDEFGH'].map((member) => `[{ type: Kind.${member} }, () => 0]`);
  const { code, map } = transform(`${IMPORT}match(value)(${cases})`, 'module.js');
  expect(map).not.toBe(null);
  expect(code).not.toContain('function');
});

test("the source map leads a handler's throw to its place", () => {
  const source = `${IMPORT}match(value)(\n  [Kind.A, () => 1],\n  [Kind.B, () => { throw new Error(); }],\n);`;
  const { code, map } = transform(source, 'module.js');
  const before = code.slice(0, code.indexOf('throw new Error')).split('\n');
  expect(new SourceMap(map).findEntry(before.length - 1, before.at(-1).length)).toMatchObject({
    originalLine: 3,
    originalColumn: 19,
  });
});
