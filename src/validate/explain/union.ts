import { getOrCreate } from '../../engine/get-or-create.js';
import { hasKey, isPrimitive, same, type Dictionary } from '../../engine/inspect-value.js';
import { notesOf } from '../../engine/notes.js';
import { test } from '../../engine/test.js';
import { literal } from '../../patterns/literal.js';
import { readPath, tagsOf, type Path } from '../../plan/find-tags.js';
import { growTree, type Tagged, type Tree } from '../../plan/tag-tree.js';
import { expectationsOf, placeOf, samePlace, type Failure, type Place } from '../failure.js';
import { admits, typeOf } from './admits-type.js';
import type { Collector } from './collector.js';

interface Option extends Tagged {
  readonly pattern: unknown;
}

/** For each union, and each type of value, the alternatives that could match. */
const trees = /* @__PURE__ */ new WeakMap<readonly unknown[], Map<string, Tree<Option>>>();

function treeFor(patterns: readonly unknown[], type: string, collector: Collector): Tree<Option> {
  const byType = getOrCreate(trees, patterns, () => new Map());
  return getOrCreate(byType, type, () => {
    const options = flatten(patterns, collector).filter((pattern) => admits(pattern, type));
    return growTree(
      options.map((pattern) => ({ pattern, tags: tagsOf(pattern, true) })),
      1,
    );
  });
}

const flatten = (patterns: readonly unknown[], collector: Collector): unknown[] =>
  patterns.flatMap((pattern) => {
    const shape = collector.shapeOf(pattern);
    const { message, translate } = notesOf(pattern) ?? {};
    const isWorded = message !== undefined || translate;
    return shape.kind === 'anyOf' && !isWorded ? flatten(shape.patterns, collector) : [pattern];
  });

/** Narrows the alternatives by type and by tag, and reports from the one that is left, if one is. */
export function explainUnion(
  patterns: readonly unknown[],
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  const whole = (): false => {
    // That a value may be left out is no help to someone who gave a wrong one.
    const options = flatten(patterns, collector).filter((option) => option !== undefined);
    if (options.length)
      return collector.add({ place, received: value, reason: 'type', patterns: options });
    return collector.add({
      place,
      received: value,
      reason: typeof place?.key === 'string' ? 'unexpected' : 'type',
      patterns,
    });
  };
  let tree = treeFor(patterns, typeOf(value), collector);
  while (tree.path) {
    const next: Tree<Option> = tree.branches.get(readPath(value, tree.path)) ?? tree.otherwise;
    if (!next.path && !next.items.length && tree.path.length) {
      return collector.add(unknownTag(value, place, tree.path, [...tree.branches.keys()]));
    }
    tree = next;
  }
  const [first, second] = tree.items;
  if (!first) return whole();
  if (!second) {
    const { failures } = collector;
    const start = failures.length;
    if (collector.session.explain(first.pattern, value, place, collector)) return true;
    // A lone literal says less than the list of them; a refinement or a schema says more.
    const { reason, received } = failures[start] ?? {};
    if (!isPrimitive(value) || reason !== 'type' || !same(received, value)) return false;
    failures.splice(start);
    return whole();
  }

  const attempts: Failure[] = [];
  for (const { pattern } of tree.items) {
    const failure = collector.attempt(pattern, value, place);
    if (!failure) return true;
    attempts.push(failure);
  }
  return collector.add(closest(attempts));
}

/** Lists the valid tags, or says what is in the way of reaching them. */
function unknownTag(
  value: unknown,
  place: Place | undefined,
  path: Path,
  tags: unknown[],
): Failure {
  let received = value;
  let there = true;
  for (const key of path) {
    const holder = typeof key === 'number' ? Array : Object;
    if (!test(holder, received))
      return { place, received, reason: there ? 'type' : 'missing', patterns: [holder] };
    there = hasKey(received as Dictionary, key);
    received = readPath(received, [key]);
    place = placeOf(place, key);
  }
  return { place, received, reason: there ? 'type' : 'missing', patterns: tags.map(literal) };
}

/** How far a failure got into the value. One that was postponed has further still to go. */
function progress({ place, reason }: Failure): number {
  const withinLevel = reason === 'missing' ? 0 : reason === 'type' ? 1 : 2;
  return 3 * (place?.depth ?? 0) + withinLevel + (reason === 'postponed' ? 1 : 0);
}

/** The failure that got furthest into the value, joined by those that failed at the same place. */
function closest(attempts: readonly Failure[]): Failure {
  const best = attempts.reduce((left, right) => (progress(right) > progress(left) ? right : left));
  const peers = [...new Set(attempts)].filter(
    ({ place, reason }) =>
      samePlace(place, best.place) &&
      (reason === best.reason || (reason === 'type' && best.reason === 'value')),
  );
  if (peers.length === 1) return best;
  const { place, received, reason, key } = best;
  const worded = peers.some(({ expected }) => expected !== undefined);
  // Alternatives may share a recursive part. With repeats, these lists would double at each level.
  return {
    place,
    received,
    reason,
    key,
    wording: peers.every(({ wording }) => wording === best.wording) ? best.wording : undefined,
    translate: best.translate,
    patterns: [...new Set(peers.flatMap((peer) => peer.patterns))],
    ...(worded && { expected: [...new Set(peers.flatMap(expectationsOf))] }),
  };
}
