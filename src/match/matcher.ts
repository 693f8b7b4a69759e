import { lastOf, namesOf } from '../engine/captures.js';
import { isObject, type Dictionary } from '../engine/inspect-value.js';
import { SELECTED, type Log, type Test } from '../engine/node.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Matcher } from '../infer/call/match.js';
import { isDecidedBy, readPath, tagsOf, type Path } from '../plan/find-tags.js';
import { prepare } from '../plan/prepare.js';
import { FEW, growTree, type Tagged, type Tree } from '../plan/tag-tree.js';
import { capturesOf, checkCases, type Handler, type RawCase } from './case.js';
import { dispatcher, NO_CAPTURES } from './dispatch.js';
import { MatchError } from './error.js';

/** Holds the cases of a matcher, for `compile`. */
export const CASES: unique symbol = /* @__PURE__ */ Symbol.for('casewise.cases');

/** A case, with what is known about it before any value comes. */
export interface Planned extends Tagged {
  readonly pattern: unknown;
  readonly handler: Handler;
  readonly condition: Handler | undefined;
}

interface Prepared extends Planned {
  readonly test: Test;
  readonly captures: boolean;
  readonly selects: boolean;
}

type Run = (value: unknown) => unknown;

export const plan = ([pattern, handler, condition]: RawCase): Planned => ({
  pattern,
  handler,
  condition,
  tags: tagsOf(pattern),
});

const isNamed = ([name]: Log[number]): boolean => name !== SELECTED;

const inTurn =
  (cases: readonly Prepared[]): Run =>
  (value) => {
    for (let index = 0; index < cases.length; index++) {
      const { test, captures, selects, condition, handler } = cases[index] as Prepared;
      const log: Log | undefined = captures ? [] : undefined;
      if (test(value, log)) {
        const found = log ? capturesOf(selects ? log.filter(isNamed) : log) : NO_CAPTURES;
        const subject = selects ? lastOf(log as Log, SELECTED) : value;
        if (!condition || refusePromise(condition(subject, found))) return handler(subject, found);
      }
    }
    throw new MatchError(value);
  };

/** The handler for every value that reaches a branch, if its tag at `path` alone settles that. */
export function settledHandler(branch: Tree<Planned>, path: Path): Handler | undefined {
  const first = branch.path ? undefined : branch.items[0];
  const settles =
    first && !first.condition && first.tags.length && isDecidedBy(first.pattern, path);
  return settles ? first.handler : undefined;
}

function runnerFor(tree: Tree<Prepared>): Run {
  if (!tree.path) return inTurn(tree.items);
  const { path } = tree;
  const branches = new Map(
    [...tree.branches].map(([tag, next]) => [tag, settledHandler(next, path) ?? runnerFor(next)]),
  );
  const otherwise: Handler = runnerFor(tree.otherwise);
  const follow = dispatcher(branches, otherwise);
  const [key] = path;
  if (path.length !== 1 || typeof key !== 'string')
    return (value) => follow(readPath(value, path), value);
  const root = Object.prototype as Dictionary;
  return (value) =>
    follow(isObject(value) && root[key] === undefined ? value[key] : readPath(value, path), value);
}

/** A matcher whose patterns are turned into tests by `read`. */
export function createMatcher(cases: readonly RawCase[], read: (pattern: unknown) => Test): Run {
  const prepared = cases.map((entry): Prepared => {
    const [pattern] = entry;
    const names = namesOf(pattern);
    return {
      ...plan(entry),
      test: read(pattern),
      captures: names.length > 0,
      selects: names.includes(SELECTED),
    };
  });
  return Object.assign(runnerFor(growTree(prepared, FEW)), { [CASES]: cases });
}

const start =
  () =>
  (...cases: unknown[]): Run => {
    checkCases(cases);
    return createMatcher(cases, prepare);
  };

/**
 * Builds a function from cases once, for reuse and for hot paths. It finds the cases that could
 * match by their literals, so its time does not grow with their number.
 *
 * @example
 * const sign = matcher<number>()([0, () => 'zero'], [gt(0), () => 'plus'], [_, () => 'minus']);
 * [0, 5].map(sign); // => ['zero', 'plus']
 */
export const matcher = /* @__PURE__ */ Object.assign(start, {
  exhaustive: start,
}) as unknown as Matcher;
