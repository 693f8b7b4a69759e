import { FAILED } from '../engine/conversion.js';
import type { Test } from '../engine/node.js';
import { isTooDeep } from '../engine/recursion.js';
import { direct } from '../engine/test.js';
import type { Decode } from '../plan/decoding.js';
import { explainFailures } from './explain/session.js';
import type { Failure } from './failure.js';
import { MAX_ISSUES } from './issue.js';

/** Why a value fails a pattern, or `undefined` if it matches. Success costs only the plain `test`. */
export function findFailures(
  pattern: unknown,
  value: unknown,
  limit = MAX_ISSUES,
  test: Test = direct(pattern),
): Failure[] | undefined {
  let tooDeep = false;
  try {
    if (test(value)) return undefined;
  } catch (error) {
    if (!isTooDeep(error)) throw error;
    tooDeep = true;
  }
  return explainFailures(pattern, value, limit, tooDeep);
}

/** What a value decodes to, or why it does not. Success costs only the one pass of `decode`. */
export function decodeOrExplain(
  pattern: unknown,
  decode: Decode,
  input: unknown,
  limit = MAX_ISSUES,
): { value: unknown; failures: Failure[] | undefined } {
  let tooDeep = false;
  try {
    const value = decode(input);
    if (value !== FAILED) return { value, failures: undefined };
  } catch (error) {
    if (!isTooDeep(error)) throw error;
    tooDeep = true;
  }
  return { value: undefined, failures: explainFailures(pattern, input, limit, tooDeep) };
}
