import { namesOf } from '../engine/captures.js';
import { SELECTED, type Log } from '../engine/node.js';
import { refusePromise } from '../engine/refuse-promise.js';
import { test } from '../engine/test.js';
import type { Match } from '../infer/call/match.js';
import { capturesOf, checkCases, type RawCase } from './case.js';
import { MatchError } from './error.js';

const run =
  (value: unknown) =>
  (...cases: unknown[]): unknown => {
    checkCases(cases);
    let log: Log = [];
    for (let index = 0; index < cases.length; index++) {
      const entry = cases[index] as RawCase;
      if (test(entry[0], value, log)) {
        const captures = capturesOf(log);
        const handler = entry[1];
        const condition = entry[2];
        let subject = value;
        if (SELECTED in captures) {
          // This refuses a second selection. No other inline pattern is worth the walk.
          namesOf(entry[0]);
          subject = captures[SELECTED];
          delete captures[SELECTED];
        }
        if (!condition || refusePromise(condition(subject, captures)))
          return handler(subject, captures);
      }
      if (log.length) log = [];
    }
    throw new MatchError(value);
  };

/**
 * Runs the first case that matches `value` and returns its result, or throws `MatchError`.
 * `match.exhaustive` also makes a missing, impossible or unreachable case a compile error.
 *
 * @example
 * const reply: unknown = { status: 200, body: 'hello' };
 * match(reply)(
 *   [{ status: 200, body: String }, ({ body }) => body.toUpperCase()],
 *   [_, () => 'unexpected'],
 * ); // => 'HELLO'
 */
export const match = /* @__PURE__ */ Object.assign(run, {
  exhaustive: run,
  returns: () => run,
}) as unknown as Match;
