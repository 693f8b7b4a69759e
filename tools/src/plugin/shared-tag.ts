import type { Node } from 'oxc-parser';
import { namesOf } from '../../../src/engine/captures.js';
import { describe } from '../../../src/engine/describe.js';
import { isObjectPattern, isTag } from '../../../src/engine/inspect-pattern.js';
import { isDecidedBy, tagsOf } from '../../../src/plan/find-tags.js';
import type { PatternReader, Sketch } from './read-pattern.js';

/** What a pattern needs to be at some key of the value: one of some literals, or what fills a hole. */
export type Demand = { readonly values: readonly unknown[] } | { readonly hole: Node };

/** A pattern's demands, by key. `undefined` is the value itself. */
export type Demands = ReadonlyMap<string | undefined, Demand>;

/** The keys at which a pattern can be ruled out before any of the user's code runs. */
export function demandsOf(sketch: Sketch, reader: PatternReader): Demands {
  const demands = new Map<string | undefined, Demand>();
  const addHole = (key: string | undefined, pattern: unknown): void => {
    const hole = reader.possibleTag(pattern);
    if (hole) demands.set(key, { hole });
  };
  if (sketch.holes.length && isObjectPattern(sketch.pattern)) {
    for (const [key, field] of Object.entries(sketch.pattern)) addHole(key, field);
  } else {
    addHole(undefined, sketch.pattern);
  }
  for (const { path, values } of tagsOf(sketch.pattern)) {
    const [key] = path;
    if (path.length <= 1 && (key === undefined || typeof key === 'string'))
      demands.set(key, { values });
  }
  return demands;
}

/** The key that the most cases make a demand of. The tag there is read once, for all of them. */
export function sharedKey(cases: readonly { readonly demands: Demands }[]): string | undefined {
  const counts = new Map<string | undefined, number>();
  for (const { demands } of cases)
    for (const key of demands.keys()) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].sort((left, right) => right[1] - left[1])[0]?.[0];
}

/** Whether a pattern asks nothing but its demand at `key`. */
export function asksOnly(
  { pattern, holes }: Sketch,
  key: string | undefined,
  demand: Demand,
): boolean {
  if ('values' in demand)
    return isDecidedBy(pattern, key === undefined ? [] : [key]) && !namesOf(pattern).length;
  return (
    key === undefined || (holes.length === 1 && Reflect.ownKeys(pattern as object).length === 1)
  );
}

/** Whether the engine is sure to read `key` of an object as soon as it tries a pattern. */
export function readsAtOnce(pattern: unknown, key: string, reader: PatternReader): boolean {
  const shape = describe(pattern);
  if (shape.kind === 'bind') return readsAtOnce(shape.pattern, key, reader);
  if (shape.kind === 'anyOf' || shape.kind === 'allOf')
    return shape.patterns.length > 0 && readsAtOnce(shape.patterns[0], key, reader);
  if (shape.kind !== 'object') return false;
  // Tags are read first, and a hole may or may not be one.
  const early = shape.fields.filter(([, field]) => isTag(field) || reader.possibleTag(field));
  const [first] = early.length ? early : shape.fields;
  const isSure =
    isTag(first?.[1]) ||
    (first === shape.fields[0] && !early.slice(1).some(([, field]) => isTag(field)));
  return first?.[0] === key && isSure;
}
