import type { Built } from '../infer/pattern/built.js';
import { build } from '../engine/build.js';

const always = (): boolean => true;

/**
 * Matches anything. As a key's pattern it still needs the key to be there.
 *
 * @example
 * match([1, 2, 3])([[1, ..._], () => 'starts with one'], [_, () => 'other']); // => 'starts with one'
 */
export const _: Built<'any'> = /* @__PURE__ */ build(
  { kind: 'allOf', patterns: [], link: () => always },
  always,
);
