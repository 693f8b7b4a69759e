import { literal } from '../../patterns/type.js';
import { readPath, tagsOf, type Path } from '../../plan/find-tags.js';
import { test } from '../../engine/test.js';
import { growTree, type Tagged, type Tree } from '../../plan/tag-tree.js';
import { hasKey, isPrimitive, type Dictionary } from '../../engine/inspect-value.js';
import { admits, typeOf } from './admits-type.js';
import { expectedOf, placeOf, samePlace, type Finding, type Place } from '../failure.js';
import type { Report } from './collector.js';
import { either } from '../wording.js';

interface Option extends Tagged {
  readonly pattern: unknown;
}

/** For each union, and each type of value, the alternatives that could match. */
const trees = /* @__PURE__ */ new WeakMap<readonly unknown[], Map<string, Tree<Option>>>();

function treeFor(patterns: readonly unknown[], type: string, report: Report): Tree<Option> {
  const byType = trees.get(patterns) ?? new Map<string, Tree<Option>>();
  let tree = byType.get(type);
  if (!tree) {
    const options = flatten(patterns, report).filter((pattern) => admits(pattern, type));
    tree = growTree(
      options.map((pattern) => ({ pattern, tags: tagsOf(pattern, true) })),
      1,
    );
    trees.set(patterns, byType.set(type, tree));
  }
  return tree;
}

const flatten = (patterns: readonly unknown[], report: Report): unknown[] =>
  patterns.flatMap((pattern) => {
    const shape = report.shapeOf(pattern);
    return shape.kind === 'anyOf' ? flatten(shape.patterns, report) : [pattern];
  });

/** Narrows the alternatives by type and by tag, and reports from the one that is left, if one is. */
export function explainUnion(
  patterns: readonly unknown[],
  value: unknown,
  place: Place | undefined,
  report: Report,
): boolean {
  const whole = (): false => {
    // That a value may be left out is no help to someone who gave a wrong one.
    const options = flatten(patterns, report).filter((option) => option !== undefined);
    if (options.length)
      return report.add({ place, received: value, fault: 'type', patterns: options });
    return report.add({
      place,
      received: value,
      fault: typeof place?.key === 'string' ? 'unexpected' : 'type',
      patterns,
    });
  };
  let tree = treeFor(patterns, typeOf(value), report);
  while (tree.path) {
    const next: Tree<Option> = tree.branches.get(readPath(value, tree.path)) ?? tree.otherwise;
    if (!next.path && !next.items.length && tree.path.length) {
      return report.add(unknownTag(value, place, tree.path, [...tree.branches.keys()]));
    }
    tree = next;
  }
  const [first, second] = tree.items;
  if (!first) return whole();
  if (!second && !isPrimitive(value))
    return report.session.explain(first.pattern, value, place, report);

  const failures: Finding[] = [];
  for (const { pattern } of tree.items) {
    const failure = report.attempt(pattern, value, place);
    if (!failure) return true;
    failures.push(failure);
  }
  if (second) return report.add(closest(failures));
  // A lone literal says less than the list of them; a refinement or a schema says more.
  return failures[0]?.fault === 'type'
    ? whole()
    : report.session.explain(first.pattern, value, place, report);
}

/** Lists the valid tags, or says what is in the way of reaching them. */
function unknownTag(
  value: unknown,
  place: Place | undefined,
  path: Path,
  tags: unknown[],
): Finding {
  let received = value;
  let there = true;
  for (const key of path) {
    const holder = typeof key === 'number' ? Array : Object;
    if (!test(holder, received))
      return { place, received, fault: there ? 'type' : 'missing', patterns: [holder] };
    there = hasKey(received as Dictionary, key);
    received = readPath(received, [key]);
    place = placeOf(place, key);
  }
  return { place, received, fault: there ? 'type' : 'missing', patterns: tags.map(literal) };
}

/** The failure that got furthest into the value, joined by those that failed at the same place. */
function closest(failures: readonly Finding[]): Finding {
  const progress = ({ place, fault }: Finding): number =>
    3 * (place?.depth ?? 0) + (fault === 'missing' ? 0 : fault === 'type' ? 1 : 2);
  const best = failures.reduce((left, right) => (progress(right) > progress(left) ? right : left));
  const peers = failures.filter(
    ({ place, fault }) =>
      samePlace(place, best.place) &&
      (fault === best.fault || (fault === 'type' && best.fault === 'value')),
  );
  if (peers.length === 1) return best;
  const { place, received, fault, key } = best;
  const patterns = peers.flatMap((peer) => peer.patterns);
  const worded = peers.some(({ expected }) => expected !== undefined);
  return {
    place,
    received,
    fault,
    key,
    patterns,
    ...(worded && { expected: either(peers.map(expectedOf)) }),
  };
}
