import type { Backend, Decode } from '../plan/decoding.js';

/** How the decoder of a pattern gets those of the patterns inside it. */
export interface Parts {
  readonly backend: Backend;
  readonly decoder: (pattern: unknown) => Decode;
  /** The same, or `undefined` where every value that matches decodes as itself. */
  readonly builder: (pattern: unknown) => Decode | undefined;
}
