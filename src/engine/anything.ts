import { build } from './build.js';

const always = (): boolean => true;

/** The pattern that users know as `_`: it asks nothing, as an `allOf` with no parts. */
export const anything: unknown = /* @__PURE__ */ build(
  { kind: 'allOf', patterns: [], link: () => always },
  always,
);
