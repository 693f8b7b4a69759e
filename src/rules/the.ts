import { toIssue, type Finding } from '../validate/failure.js';
import { faultsOf } from '../validate/find-failures.js';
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

function failuresOf(findings: readonly Finding[]): RuleFailure[] {
  const failures: RuleFailure[] = [];
  const byPath = new Map<string, Written[]>();
  for (const finding of findings) {
    const { path, expected } = toIssue(finding);
    // What is no rule is a tree, which wants an object, or a built pattern, which has its own words.
    const rule =
      finding.fault === 'missing'
        ? 'present'
        : (written.get(finding.patterns[0] as object) ??
          (expected === 'an object' ? 'object' : expected));
    const dotted = path.map(String).join('.');
    if (!path.length) failures.push(rule);
    else if (byPath.has(dotted)) byPath.get(dotted)?.push(rule);
    else failures.push({ [dotted]: byPath.set(dotted, [rule]).get(dotted) });
  }
  return failures;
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
        const findings = faultsOf(rules(spec), thing, Infinity);
        the.last = { thing, error: failuresOf(findings ?? []) };
        return !findings;
      },
    };
  },
  { last: { thing: undefined, error: [] } },
);
