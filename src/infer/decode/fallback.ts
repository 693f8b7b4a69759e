import type { Decoded } from './decoded.js';

/** What `withDefault` takes for a pattern. Until that is known, the compiler is kept from exploring `Decoded`. */
export interface Fallback<in out P> {
  value: Exclude<Decoded<P>, Function> | (() => Decoded<P>);
  [key: string]: unknown;
}
