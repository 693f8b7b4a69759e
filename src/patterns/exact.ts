import { isObjectPattern, listedKeys } from '../engine/inspect-pattern.js';
import { isArray } from '../engine/inspect-value.js';
import { NODE, nodeOf, spreadOf } from '../engine/node.js';
import type { Built } from '../infer/pattern/built.js';
import type { Wrapping } from '../infer/pattern/shapes.js';
import type { AnyPattern, Hinted, Placed } from '../infer/pattern/hint.js';
import { union } from './logic.js';
import { noted, wrapping } from './noted.js';
import { wrap } from './type.js';

/** Matches no value. As an object's rest, it allows no unlisted key. */
export const nothing: Built<{ anyOf: [] }> = /* @__PURE__ */ union([]);

/** A copy of a plain pattern in which each object without a rest has `nothing` as its rest. */
function close(pattern: unknown): unknown {
  if (isArray(pattern)) return pattern.map((item) => (spreadOf(item) ? item : close(item)));
  const node = nodeOf(pattern);
  if (node?.kind === 'plain' && node.notes?.isPlain) return noted(close(node.pattern), node.notes);
  if (!isObjectPattern(pattern)) return pattern;
  const fields = listedKeys(pattern).map((key) => [key, close(pattern[key])]);
  return Object.fromEntries([...fields, [NODE, pattern[NODE] ?? nodeOf(nothing)]]);
}

/**
 * Refuses unlisted keys in every object literal written inside `pattern`. It stops at helpers, and
 * `..._` reopens one level.
 *
 * @example
 * matches(exact({ x: Number }), { x: 1, y: 2 }); // => false
 */
export const exact = <const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Value, P>,
): Built<{ partial: P }> & Wrapping<P> & Placed<Value, P> =>
  wrapping(pattern, wrap(close(pattern)));
