import type { Output } from './decoded.js';

/** What `withDefault` and `withFallback` take for a pattern. Until that is known, the compiler is kept from exploring `Output`. */
export interface Fallback<in out P> {
  value: Exclude<Output<P, false>, Function> | (() => Output<P, false>);
  [key: string]: unknown;
}
