import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Below this many bytes, a collection would cost more than it saves. */
const SMALL_HEAP = 100e6;

/** V8 keeps the shapes that optimised code has seen for two more collections, and through them a whole checker. */
const COLLECTIONS = 3;

const isHeapLarge = (): boolean => getHeapStatistics().used_heap_size >= SMALL_HEAP;

/** Frees a program that was let go. Left to itself, V8 would first grow the heap to hold the next one beside it. */
export function collectGarbage(): void {
  for (let done = 0; done < COLLECTIONS && isHeapLarge(); done++) {
    setFlagsFromString('--expose-gc');
    (runInNewContext('globalThis.gc') as (() => void) | undefined)?.();
  }
}
