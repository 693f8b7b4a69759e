import { optional } from 'casewise';
import { decode, withDefault } from 'casewise/decode';

/** Prints the heap after each fifth of a million calls, each with a pattern written inside it. */
const shared = { city: String, zip: optional(String) };
const heaps = Array.from({ length: 5 }, () => {
  for (let id = 0; id < 200_000; id++) {
    decode({ id: Number, at: shared, tries: withDefault(Number, 3) }, { id, at: { city: 'Lyon' } });
  }
  globalThis.gc?.();
  return (process.memoryUsage().heapUsed / 2 ** 20).toFixed(1);
});
console.log(`The heap over a million calls with a new pattern each, in MB: ${heaps.join(', ')}`);
