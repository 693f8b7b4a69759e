import * as cw from 'casewise';
import { compile } from 'casewise/compile';
import { describe, expect, test } from 'vitest';
import { ONCE, TWICE } from '../support/selections.js';

const evaluate = (source) =>
  new Function(...Object.keys(cw), `return (${source})`)(...Object.values(cw));
const given = (...args) => args;

describe.each([
  ['match', (value, ...cases) => cw.match(value)(...cases)],
  ['matcher', (value, ...cases) => cw.matcher()(...cases)(value)],
  ['compile', (value, ...cases) => compile(cw.matcher()(...cases))(value)],
])('select in %s', (_name, run) => {
  test.each(ONCE)('%s on %s', (pattern, value, selected, captures = {}) => {
    const [first, second] = run(evaluate(value), [evaluate(pattern), given]);
    expect(first).toStrictEqual(selected);
    expect(Reflect.ownKeys(second)).toEqual(Object.keys(captures));
    expect(second).toEqual(captures);
  });

  test.each(TWICE)('%s is a TypeError', (pattern, value) =>
    expect(() => run(evaluate(value), [evaluate(pattern), given])).toThrow(
      new TypeError('A case has two selects'),
    ),
  );

  test('a condition gets the selection too, and a later case the whole', () => {
    const cases = [cw.is({ n: cw.select() }, (n) => n > 1, given), cw.otherwise(given)];
    expect([2, 1].map((n) => run({ n }, ...cases))).toEqual([
      [2, {}],
      [{ n: 1 }, {}],
    ]);
  });
});

test('as a guard, select is the pattern inside it', () => {
  const pattern = { id: cw.select(Number) };
  expect([{ id: 1 }, { id: '1' }].map(compile(pattern))).toEqual([true, false]);
  expect(cw.validate(pattern, {}).issues).toEqual(cw.validate({ id: Number }, {}).issues);
});
