import type { Test } from '../engine/node.js';

/** Gives what a value decodes to, or `FAILED`. */
export type Decode = (value: unknown) => unknown;

/** A listed key of an object pattern. */
export interface DecodedField {
  readonly key: string | symbol;
  readonly pattern: unknown;
  /** Left out where the value decodes as itself, so that a test is enough. */
  readonly decode: Decode | undefined;
}

/** What a decoder is made of: closures, or under `compile`, generated code. */
export interface Backend {
  readonly test: (pattern: unknown) => Test;
  /** A faster way to decode the listed keys of an object. What is unusual, it leaves to `general`. */
  readonly object?: (fields: readonly DecodedField[], general: Decode) => Decode;
}
