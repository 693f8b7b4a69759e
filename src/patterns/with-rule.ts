import { viewOf } from '../engine/conversion.js';
import { isArray, isObject } from '../engine/inspect-value.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Problem } from '../engine/shape.js';
import type { Seen } from '../infer/decode/decoded.js';
import type { Built } from '../infer/pattern/built.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import type { Eager } from '../infer/support/inference-control.js';
import { refine } from './when.js';

const isProblem = (problem: unknown): problem is Problem =>
  isObject(problem) &&
  typeof problem.message === 'string' &&
  (problem.path === undefined || isArray(problem.path));

/**
 * Matches what `pattern` matches, if `rule` finds no problem. The rule gets what the predicate of `when`
 * would, and each problem that it returns is an issue.
 *
 * @example
 * const range = withRule({ from: Number, to: Number }, ({ from, to }) =>
 *   from > to ? [{ message: 'It ends before it starts', path: ['to'] }] : [],
 * );
 * parse(range, { from: 2, to: 1 }); // throws to: It ends before it starts
 */
export function withRule<const P extends AnyPattern>(
  pattern: P,
  rule: (value: Seen<P>) => readonly Problem[],
): Built<{ partial: P }> & Eager<P>;
export function withRule(pattern: unknown, rule: (value: never) => unknown): unknown {
  if (typeof rule !== 'function') throw new TypeError('withRule: the rule must be a function');
  const problemsIn = (seen: unknown): Problem[] => {
    const problems = refusePromise(rule(seen as never));
    if (isArray(problems) && problems.every(isProblem)) return problems;
    throw new TypeError('withRule: the rule must return a list of { message, path? }');
  };
  const problems = (value: unknown): Problem[] => problemsIn(viewOf(pattern, value));
  return refine(pattern, (value) => !problems(value).length, {
    predicate: (seen) => !problemsIn(seen).length,
    problems,
  });
}
