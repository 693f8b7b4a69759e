import { compose } from '../engine/compose.js';
import { same } from '../engine/inspect-value.js';
import type { Built } from '../infer/pattern/built.js';
import type { Eager } from '../infer/support/inference-control.js';

/**
 * Matches `value` itself, even where it would otherwise be read as a pattern.
 *
 * @example
 * matches(literal(String), String); // => true
 */
export const literal = <const Value>(value: Value): Built<{ literal: Value }> & Eager<Value> =>
  compose({ kind: 'literal', value, link: () => (other) => same(value, other) });
