import { getOrCreate } from '../../engine/get-or-create.js';
import { isPrimitive } from '../../engine/inspect-value.js';
import { descend } from '../../engine/recursion.js';
import { test } from '../../engine/test.js';
import { pathOf, placeOf, samePlace, type Failure, type Place } from '../failure.js';
import type { Collector, Explain, Walk } from './collector.js';

/** How many levels of recursion one walk follows, where data is explained in stages. */
export const STAGE_DEPTH = 32;

/** A failure that was found under `from`, for the same object under `to`. */
function moved(failure: Failure, from: Place | undefined, to: Place | undefined): Failure {
  if (samePlace(from, to)) return failure;
  const keys = pathOf(failure.place).slice(from?.depth ?? 0);
  return { ...failure, place: keys.reduce(placeOf, to) };
}

/** Explains a `lazy`. Each object is walked once, however many alternatives lead to it. */
export function explainRecursive(
  resolve: () => unknown,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  const { session, failures } = collector;
  session.walked ??= new Map();
  const walked = getOrCreate(session.walked, resolve, () => new Map<unknown, Walk>());
  const earlier = walked.get(value);
  if (earlier) {
    if (!earlier.failure) return true;
    if (collector.trial) return collector.add(moved(earlier.failure, earlier.place, place));
    if (earlier.collector === collector && samePlace(earlier.place, place)) return false;
  }

  session.deepest = { place, received: value, reason: 'depth', patterns: [pattern] };
  const start = failures.length;
  const walk = session.stageDepth === undefined ? session.explain : explainInStage;
  const matched = descend(() => walk(resolve(), value, place, collector), value);
  if (!isPrimitive(value)) {
    // A walk that failed adds nothing if the collector held its failures already.
    const unexplained: Failure = { place, received: value, reason: 'value', patterns: [pattern] };
    const failure = matched ? undefined : (failures[start] ?? unexplained);
    walked.set(value, { collector, place, failure });
  }
  return matched;
}

/** The plain test says which parts to leave alone. It remembers its verdicts, so this costs little. */
const explainInStage: Explain = (pattern, value, place, collector) => {
  const { session } = collector;
  const depth = session.stageDepth as number;
  if (test(pattern, value)) return true;
  if (depth === STAGE_DEPTH) return collector.fail('postponed', pattern, value, place);
  session.stageDepth = depth + 1;
  const matched = session.explain(pattern, value, place, collector);
  session.stageDepth = depth;
  return matched;
};
