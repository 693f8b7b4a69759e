import { isTooDeep } from '../engine/recursion.js';
import type { Test } from '../engine/node.js';
import { direct } from '../engine/test.js';
import { findFaults } from './explain/pattern.js';
import type { Finding } from './failure.js';

export const MAX_ISSUES = 100;

/** Why a value fails a pattern, or `undefined` if it matches. Success costs only the plain `test`. */
export function faultsOf(
  pattern: unknown,
  value: unknown,
  limit = MAX_ISSUES,
  test: Test = direct(pattern),
): Finding[] | undefined {
  let tooDeep = false;
  try {
    if (test(value)) return undefined;
  } catch (error) {
    if (!isTooDeep(error)) throw error;
    tooDeep = true;
  }
  return findFaults(pattern, value, limit, tooDeep);
}
