import { describe } from '../engine/describe.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { spreadOf } from '../engine/node.js';
import { notesOf } from '../engine/notes.js';
import type { Shape } from '../engine/shape.js';

/** The search ends here for a `lazy` that makes a new pattern at every level. */
const MOST_LAZY = 256;

/** The patterns inside one whose results it decodes to. */
function decodedParts(shape: Shape): readonly unknown[] {
  switch (shape.kind) {
    case 'object':
      return [...shape.fields.map(([, field]) => field), shape.rest?.guard];
    case 'array':
      return shape.items.map((item) => spreadOf(item)?.guard ?? item);
    case 'anyOf':
    case 'allOf':
      return shape.patterns;
    case 'entries':
      return [shape.container === 'map' ? shape.key : undefined, shape.value];
    case 'bind':
      return [shape.pattern];
    case 'check':
      return [shape.base];
    case 'lazy':
      return [shape.resolve()];
    default:
      return [];
  }
}

/** Whether decoding a pattern converts anything, or supplies a default. It also looks for shapes of the kind `also`. */
export function converts(root: unknown, also?: Shape['kind']): boolean {
  const found = new Set([root]);
  let lazies = 0;
  for (const pattern of found) {
    const notes = notesOf(pattern);
    if (isPrimitive(pattern) || notes?.whole) continue;
    const shape = describe(pattern);
    if (notes?.fallback || shape.kind === 'convert' || shape.kind === also) return true;
    if (shape.kind === 'lazy' && ++lazies > MOST_LAZY) continue;
    for (const part of decodedParts(shape)) found.add(part);
  }
  return false;
}

/** Stands for every index or key in a place. */
export const EACH: unique symbol = /* @__PURE__ */ Symbol('each');

/** A place, and what converts it. */
export interface Converted {
  readonly place: readonly PropertyKey[];
  readonly by: unknown;
}

/** The places that a pattern converts whichever alternative is taken, short of any `lazy`. */
export function convertedPlaces(pattern: unknown, place: PropertyKey[] = []): Converted[] {
  if (isPrimitive(pattern) || notesOf(pattern)?.whole) return [];
  const shape = describe(pattern);
  switch (shape.kind) {
    case 'convert':
      return [{ place, by: shape.apply }];
    case 'lazy':
      return [];
    case 'object':
      return shape.fields.flatMap(([key, field]) => convertedPlaces(field, [...place, key]));
    case 'array':
      return shape.items.flatMap((item, index) => {
        const spread = spreadOf(item);
        return convertedPlaces(spread?.guard ?? item, [...place, spread ? EACH : index]);
      });
    case 'entries':
      return convertedPlaces(shape.value, [...place, EACH]);
    case 'anyOf': {
      const options = shape.patterns.filter((option) => option !== undefined && option !== null);
      return options.length === 1 ? convertedPlaces(options[0], place) : [];
    }
    default:
      return decodedParts(shape).flatMap((part) => convertedPlaces(part, place));
  }
}

/** Whether a pattern may ask for a class, a `Map` or a `Set`, and so decode to something other than a plain copy. */
export function mayKeepInstance(pattern: unknown): boolean {
  const shape = describe(pattern);
  switch (shape.kind) {
    case 'check':
      return !!shape.instanceOf || mayKeepInstance(shape.base);
    case 'entries':
      return shape.container !== 'record';
    case 'anyOf':
    case 'allOf':
    case 'bind':
      return decodedParts(shape).some(mayKeepInstance);
    default:
      // What these hold is not known yet. One that holds objects gives a plain copy, like any other.
      return shape.kind === 'foreign' || shape.kind === 'lazy';
  }
}
