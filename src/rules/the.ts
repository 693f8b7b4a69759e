import { toIssue, type Failure } from '../validate/failure.js';
import { findFailures } from '../validate/find-failures.js';
import { rules, written, type RuleSpec, type Written } from './rules.js';

/**
 * A failed rule as it was written or, under a dotted path, the failed rules of a key.
 *
 * @example
 * the({ age: 'old' }).is({ age: 'integer' });
 * const failures: RuleFailure[] = the.last.error;
 * failures; // => [{ age: ['integer'] }]
 */
export type RuleFailure = string | Record<string, unknown>;

interface The {
  (thing?: unknown): { is(spec?: RuleSpec): boolean };
  /** The latest subject, and what it failed. */
  last: { thing: unknown; error: RuleFailure[] };
}

function ruleFailuresOf(failures: readonly Failure[]): RuleFailure[] {
  const listed: RuleFailure[] = [];
  const byPath = new Map<string, Written[]>();
  for (const failure of failures) {
    const { path, expected } = toIssue(failure);
    // What is no rule is a tree, which wants an object, or a built pattern, which has its own words.
    const rule =
      failure.reason === 'missing'
        ? 'present'
        : (written.get(failure.patterns[0] as object) ??
          (expected === 'an object' ? 'object' : expected));
    const dotted = path.map(String).join('.');
    const atPath = path.length ? byPath.get(dotted) : listed;
    if (atPath) {
      atPath.push(rule);
    } else {
      const first = [rule];
      byPath.set(dotted, first);
      listed.push({ [dotted]: first });
    }
  }
  return listed;
}

/**
 * Checks a value against named rules. `the.last` then holds the value and every rule that it failed.
 *
 * @example
 * the(640).is(['integer', { greaterThan: 0, lessThan: 256 }]); // => false
 * the.last.error; // => [{ lessThan: 256 }]
 */
export const the: The = /* @__PURE__ */ Object.assign(
  (thing?: unknown): ReturnType<The> => {
    the.last = { thing, error: [] };
    return {
      is(spec): boolean {
        const failures = findFailures(rules(spec), thing, Infinity);
        the.last = { thing, error: ruleFailuresOf(failures ?? []) };
        return !failures;
      },
    };
  },
  { last: { thing: undefined, error: [] } },
);
