import { build, type Untyped } from '../engine/build.js';
import { nodeOf, type Node } from '../engine/node.js';
import { notesOf } from '../engine/notes.js';
import type { Notes } from '../engine/shape.js';
import { type } from './type.js';

/** A copy of a pattern with more notes. It is no wrapper, so it matches and compiles as the original does. */
export function noted(pattern: unknown, notes: Notes): Untyped {
  const node = nodeOf(type(pattern)) as Node;
  return build({ ...node, notes: { ...notesOf(pattern), ...notes } }, node.test);
}

/** `noted`, for the helpers that are to leave a pattern as it is in every way. */
export const remarked = (pattern: unknown, notes: Notes): Untyped =>
  noted(pattern, nodeOf(pattern) ? notes : { ...notes, isPlain: true });

/** Has `fields` see through a pattern that has just been `built`, to `inner`. */
export function wrapping(inner: unknown, built: unknown): Untyped {
  (nodeOf(built) as Node).wraps = inner;
  return built as Untyped;
}
