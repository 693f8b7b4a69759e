import { transform } from 'casewise-tools';
import { describe, expect, test } from 'vitest';
import { load, sameBothWays } from '../support/run.js';

const IMPORT = "import { _, match, matches } from 'casewise';\n";

// It is true of the global `String`, and false of any other.
const CALL = `matches({ a: String }, { a: 'text' })`;

const DECLARATION = 'var String = 0;';

describe('a declaration hides a global from a call', () => {
  test.each([
    `{ # }`,
    `if (0) ; else #`,
    `try {} catch { # }`,
    `try {} finally { # }`,
    `do # while (0);`,
    `while (0) #`,
    `label: #`,
    `switch (0) { default: # }`,
    `for (# 0; );`,
    `for (const each in {}) #`,
    `for (const each of []) #`,
    `function String() { return false; }`,
    `class String {}`,
    `enum String {}`,
  ])('from within %s', async (statement) => {
    const code = `export default () => { ${statement.replace('#', DECLARATION)} return ${CALL}; };`;
    expect(await sameBothWays(IMPORT + code)).toMatchObject({ returned: false, skipped: [] });
  });

  test.each([
    `export const String = 0; export default () => #;`,
    `export default function String(again) { return again ? false : #; }`,
    `export default ({ a: [String] } = { a: [0] }) => #;`,
    `export default () => { try { throw 0; } catch (String) { return #; } };`,
    `export default () => new (class String { is = #; })().is;`,
    `export default () => { enum E { String, Is = +# } return !!E.Is; };`,
    `export default () => { enum E { 'String', Is = +# } return !!E.Is; };`,
    `enum E { String } enum E { Is = +# } export default () => !!E.Is;`,
    `namespace A { export const is = () => #; } namespace A { export const String = 0; } export default A.is;`,
    `namespace A { export namespace B { export class String {} } } namespace A.B { export const is = () => #; } export default A.B.is;`,
    `export default (\\u0053tring = 0) => #;`,
  ])('in %s', async (code) => {
    const source = IMPORT + code.replace('#', CALL);
    expect(await sameBothWays(source)).toMatchObject({ returned: false, skipped: [] });
  });

  test('not from another namespace, nor unless it is exported', async () => {
    const code = `namespace A { const String = 0; } namespace B { export const String = 0; }
      namespace A { export const is = () => ${CALL}; } export default A.is;`;
    expect((await sameBothWays(IMPORT + code)).returned).toBe(true);
  });

  test('only within its scope', async () => {
    const code = `export default () => [
      ((String) => [(() => { let String = 1; })(), ${CALL}])(0)[1],
      ${CALL},
      (() => { { let String = 0; } return ${CALL}; })(),
    ];`;
    expect((await sameBothWays(IMPORT + code)).returned).toEqual([false, true, true]);
  });
});

test.each([
  ['with an escape in its name', `${IMPORT}m\\u0061tches([1], value);`],
  ['in a decorator', `${IMPORT}@mark(matches([1], value)) export class A {}`],
  ['under a name with $ in it', `import { matches as $ } from 'casewise'; () => $([1], value);`],
])('a call %s is found', (_name, code) =>
  expect(transform(code, 'module.ts').code).not.toContain('[1], value'),
);

test('a call at the bottom of a very long chain is compiled', () => {
  const { code, skipped } = transform(
    `${IMPORT}export default match(1)([1, () => 0])${' + 1'.repeat(10_000)};`,
    'module.js',
  );
  expect(code).not.toContain('match(');
  expect([load(code).default, skipped]).toEqual([10_000, []]);
});
