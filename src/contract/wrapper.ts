import type { Issue } from '../engine/issue.js';
import type { Test } from '../engine/node.js';
import { dropIfPromise } from '../engine/refuse-promise.js';
import { layoutOf } from '../plan/array-layout.js';
import { prepare } from '../plan/prepare.js';
import { toIssue } from '../validate/failure.js';
import { findFailures } from '../validate/find-failures.js';
import { formatPath, MAX_ISSUES } from '../validate/issue.js';
import { countedRange } from '../validate/wording.js';
import { ContractError } from './error.js';

/** Puts a broken contract into words. The issues' paths start with `'arguments'` or `'result'`. */
export type Wording = (name: string, issues: readonly Issue[], args: readonly unknown[]) => string;

interface Clause {
  readonly side: 'arguments' | 'result';
  readonly pattern: unknown;
  readonly test: Test;
}

/** What a call must keep to. */
export interface Terms {
  readonly arguments: Clause;
  readonly result: Clause;
  /** Whether it is the awaited result that is checked. */
  readonly awaited: boolean;
  readonly word: Wording;
}

/** One line for each issue: `area: argument 1, at size.width: expected a number, received a string`. */
const plainWording =
  (parameters: readonly unknown[]): Wording =>
  (name, issues, args) => {
    const { min, max } = layoutOf(parameters);
    if (args.length < min || args.length > max) {
      return `${name}: expected ${countedRange(min, max, 'argument')}, received ${args.length}`;
    }
    const lines = issues.map(({ path: [side, ...path], message }) => {
      const subject =
        side === 'arguments' && path.length ? `argument ${Number(path.shift()) + 1}` : String(side);
      return `${name}: ${subject}${path.length ? `, at ${formatPath(path)}` : ''}: ${message}`;
    });
    return lines.join('\n');
  };

export const termsOf = (
  parameters: readonly unknown[],
  result: unknown,
  awaited = false,
  word = plainWording(parameters),
): Terms => ({
  arguments: { side: 'arguments', pattern: parameters, test: prepare(parameters) },
  result: { side: 'result', pattern: result, test: prepare(result) },
  awaited,
  word,
});

/** Wraps `fn` so that each call is held to the terms that `termsFor` gives for its arguments. */
export function enforce(fn: unknown, termsFor: (args: readonly unknown[]) => Terms): unknown {
  if (typeof fn !== 'function') throw new TypeError('Expected a function to wrap');

  function hold(
    terms: Terms,
    { side, pattern, test }: Clause,
    value: unknown,
    args: unknown[],
  ): unknown {
    const failures = findFailures(pattern, value, MAX_ISSUES, test);
    if (!failures) return value;
    // The caller never gets a result that is refused, and so cannot handle its rejection.
    if (side === 'result') dropIfPromise(value);
    const issues = failures.map(toIssue);
    for (const { path } of issues) path.unshift(side);
    throw new ContractError(terms.word(wrapper.name || 'anonymous', issues, args), issues);
  }

  const wrapper = function (this: unknown, ...args: unknown[]): unknown {
    const terms = termsFor(args);
    hold(terms, terms.arguments, args, args);
    const result: unknown = Reflect.apply(fn, this, args);
    return terms.awaited
      ? Promise.resolve(result).then((value) => hold(terms, terms.result, value, args))
      : hold(terms, terms.result, result, args);
  };
  return Object.defineProperties(wrapper, {
    name: { value: fn.name },
    length: { value: fn.length },
  });
}
