import { anything } from '../engine/anything.js';
import type { Built } from '../infer/pattern/built.js';

/**
 * Matches anything. As a key's pattern it still needs the key to be there.
 *
 * @example
 * match([1, 2, 3])([[1, ..._], () => 'starts with one'], [_, () => 'other']); // => 'starts with one'
 */
export const _ = anything as Built<'any'>;
