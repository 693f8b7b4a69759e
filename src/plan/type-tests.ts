import { typeNameOf } from '../engine/inspect-pattern.js';
import { isArray, isObject } from '../engine/inspect-value.js';
import type { Log, Test } from '../engine/node.js';
import type { TypeName } from '../engine/shape.js';
import { direct } from '../engine/test.js';

/** One closure for each type: `typeof` is fast only against a constant. */
export const TYPE_TESTS: Record<TypeName, Test> = {
  string: (value) => typeof value === 'string',
  number: (value) => typeof value === 'number',
  boolean: (value) => typeof value === 'boolean',
  bigint: (value) => typeof value === 'bigint',
  symbol: (value) => typeof value === 'symbol',
  function: (value) => typeof value === 'function',
  array: (value) => isArray(value),
  object: (value) => isObject(value),
};

/** The test of a pattern that is small, or seldom run. Unlike `prepare`, it adds next to nothing to a bundle. */
export function lightTest(pattern: unknown): Test {
  const name = typeNameOf(pattern);
  return name ? TYPE_TESTS[name] : direct(pattern);
}

const QUICK = ['string', 'number', 'boolean'] as const;

/** The number by which `passes` knows a test that it makes in place, or -1. */
export const quickOf = (test: Test): number => QUICK.findIndex((name) => TYPE_TESTS[name] === test);

/** Makes the commonest tests in place, which saves the loop around it a call for each. */
export function passes(quick: number, test: Test, value: unknown, log?: Log): boolean {
  if (quick === 0) return typeof value === 'string';
  if (quick === 1) return typeof value === 'number';
  if (quick === 2) return typeof value === 'boolean';
  return test(value, log);
}
