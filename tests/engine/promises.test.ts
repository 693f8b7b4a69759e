import { setImmediate } from 'node:timers/promises';
import { _, is, match, matcher, optional, validate, when } from 'casewise';
import { compile } from 'casewise/compile';
import { contract, ContractError, notary } from 'casewise/contract';
import { expects } from 'casewise/rules';
import { afterEach, beforeEach, expect, test } from 'vitest';
import * as z from 'zod';
import { answers } from '../support/paths.js';

let unhandled;
const record = (reason) => unhandled.push(reason);
beforeEach(() => {
  unhandled = [];
  process.on('unhandledRejection', record);
});
afterEach(async () => {
  await setImmediate();
  process.off('unhandledRejection', record);
  expect(unhandled).toEqual([]);
});

const rejects = () => Promise.reject(new Error('later'));
const throwing = z.string().refine((text) => new URL(text).protocol === 'https:');

test.each([
  ['a predicate', rejects],
  ['when', when(String, rejects)],
  ['a zod check that throws', throwing],
  ['a helper around one', optional(throwing)],
])('the promise of %s is refused, and its rejection handled', (_name, pattern) =>
  expect(answers({ site: pattern }, { site: 'example.com' })).toEqual([
    'TypeError: A pattern gave a promise, as async checks and zod checks that throw do',
  ]),
);

test('so is that of a condition', () => {
  const cases = [is(_, rejects, () => 0)];
  for (const run of [
    (value) => match(value)(...cases),
    matcher()(...cases),
    compile(matcher()(...cases)),
  ]) {
    expect(() => run(1)).toThrow(TypeError);
  }
});

test.each([[rejects], [when(rejects)], [throwing]])(
  'and one that only the explanation reaches (%#)',
  (pattern) => expect(validate({ id: 1, site: pattern }, { id: 2, site: 'a' }).ok).toBe(false),
);

test('and those in the notations', () => {
  expect(contract([], Number, rejects)).toThrow(ContractError);
  expect(() => notary({ late: rejects })('late a => a -> a', (a) => a)(1)).toThrow(/promise/);
  expect(() => expects.verify({ a: 1 }, { a: { validator: rejects } })).toThrow(/promise/);
});
