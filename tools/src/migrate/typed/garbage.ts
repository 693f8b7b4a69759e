import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Below this many bytes, a collection would cost more than it saves. */
const SMALL_HEAP = 100e6;

/** Frees a program that was let go. Left to itself, V8 would first grow the heap to hold the next one beside it. */
export function collectGarbage(): void {
  if (getHeapStatistics().used_heap_size < SMALL_HEAP) return;
  setFlagsFromString('--expose-gc');
  (runInNewContext('globalThis.gc') as (() => void) | undefined)?.();
}
