import type { Test } from '../engine/node.js';
import type { Field } from '../engine/shape.js';

/** Gives what a value decodes to, or `FAILED`. */
export type Decode = (value: unknown) => unknown;

/** What a decoder is made of: closures, or under `compile`, generated code. */
export interface Backend {
  readonly test: (pattern: unknown) => Test;
  /**
   * A faster way to decode the listed keys of an object. `builder` gives nothing for a pattern that only needs
   * a test, and `general` makes the decoder to which anything unusual is left.
   */
  readonly object?: (
    fields: readonly Field[],
    builder: (pattern: unknown) => Decode | undefined,
    general: () => Decode,
  ) => Decode | undefined;
}
