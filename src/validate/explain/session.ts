import { getOrCreate } from '../../engine/get-or-create.js';
import { nodeOf, type Node } from '../../engine/node.js';
import { isTooDeep, MOST_STEPS } from '../../engine/recursion.js';
import type { Shape } from '../../engine/shape.js';
import { union } from '../../patterns/logic.js';
import type { Failure } from '../failure.js';
import { MAX_ISSUES } from '../issue.js';
import { Collector, type Session } from './collector.js';
import { explain } from './pattern.js';
import { STAGE_DEPTH } from './recursive.js';

const kept = /* @__PURE__ */ new WeakMap<Node, Map<unknown, Shape>>();

/** Where to remember the shapes of a pattern's parts. A built pattern keeps them for next time. */
function shapesFor(pattern: unknown): Map<unknown, Shape> {
  const node = nodeOf(pattern);
  return node ? getOrCreate(kept, node, () => new Map()) : new Map<unknown, Shape>();
}

/**
 * Explains data that is too deep for one walk to fit on the call stack. Each walk postpones what is
 * far below its start, and another takes that up. The result is `undefined` if the data is too deep
 * even so.
 */
function explainInStages(pattern: unknown, value: unknown, limit: number): Failure[] | undefined {
  const shapes = shapesFor(pattern);
  const failures: Failure[] = [];
  const stage = (postponed: Failure, stagesLeft: number): boolean => {
    const { patterns, received, place, wording, translate } = postponed;
    const collector = new Collector({ explain, shapes, stageDepth: 0 }, limit - failures.length);
    explain(patterns.length > 1 ? union(patterns) : patterns[0], received, place, collector);
    collector.note(0, { message: wording, translate });
    for (const failure of collector.failures) {
      if (failures.length === limit) break;
      if (failure.reason !== 'postponed') failures.push(failure);
      else if (stagesLeft === 0 || !stage(failure, stagesLeft - 1)) return false;
    }
    return true;
  };
  try {
    const whole: Failure = {
      place: undefined,
      received: value,
      reason: 'postponed',
      patterns: [pattern],
    };
    return stage(whole, MOST_STEPS / STAGE_DEPTH) && failures.length ? failures : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Why a value fails a pattern: at least one failure, and at most `limit`. Call it only after the
 * plain test has said no or, with `tooDeep`, has hit the depth limit.
 */
export function explainFailures(
  pattern: unknown,
  value: unknown,
  limit: number,
  tooDeep: boolean,
): Failure[] {
  const session: Session = { explain, shapes: shapesFor(pattern) };
  const collector = new Collector(session, limit);
  try {
    explain(pattern, value, undefined, collector);
  } catch (error) {
    // Anything else is a getter or schema that the plain test stopped short of.
    if (isTooDeep(error) && session.deepest) {
      const staged = !tooDeep && explainInStages(pattern, value, Math.min(limit, MAX_ISSUES));
      if (staged) return staged;
      collector.add(session.deepest);
    }
  }
  const { failures } = collector;
  if (tooDeep && !failures.some(({ reason }) => reason === 'depth')) {
    failures.splice(limit - 1);
    collector.fail('depth', pattern, value, undefined);
  }
  if (!failures.length) collector.fail('value', pattern, value, undefined);
  return failures;
}
