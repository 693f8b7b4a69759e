import type { BuiltShape, Notes } from './shape.js';

export type Name = string | typeof SELECTED;

/** The captures made so far, oldest first. A failed attempt is cut back, or overwritten. */
export type Log = [name: Name, value: unknown][];

/** Decides whether a value matches. Captures are made only when there is a log. */
export type Test = (value: unknown, log?: Log) => boolean;

/**
 * Makes a helper's test out of the tests of the patterns inside it. The caller supplies `read`, so
 * one definition of the helper serves the inline, the prepared and the compiled path.
 */
export type Link = (read: (pattern: unknown) => Test) => Test;

/** How a built pattern behaves, whatever its shape. */
export interface Behaviour {
  readonly link: Link;
  /** Whether a missing key is sure to be accepted. */
  readonly optional?: boolean | undefined;
  /** The patterns inside it that are asked about a missing key on its behalf. */
  readonly delegates?: readonly unknown[] | undefined;
  readonly notes?: Notes;
  /** The pattern that `fields` finds in it, where its shape does not show that. */
  wraps?: unknown;
  /** The names that it captures. */
  names?: readonly Name[];
  /** Adapts its test to a run of items, so that each name collects an array. */
  collect?: (test: Test, log?: Log) => Test;
}

/** What a helper says about the pattern that it builds. */
export type Description = BuiltShape & Behaviour;

/** What a built pattern carries. */
export type Node = Description & {
  test: Test;
  /** The built pattern itself. */
  guard: unknown;
  /** Its `Symbol.iterator`, which `{ ...p }` copies along with the node. */
  spread: unknown;
};

/** Holds the node of a built pattern, and so of an object pattern that one was spread into. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol.for('casewise.node');

/** Holds the node in the marker that `[...p]` leaves in an array pattern. */
export const SPREAD: unique symbol = /* @__PURE__ */ Symbol.for('casewise.spread');

/** What `select` captures under. Any symbol would do, as a `bind` cannot have one for its name. */
export const SELECTED: typeof NODE = NODE;

export interface Marked {
  [NODE]?: Node;
  [SPREAD]?: Node;
}

export const nodeOf = (pattern: unknown): Node | undefined =>
  typeof pattern === 'function' ? (pattern as Marked)[NODE] : undefined;

export const spreadOf = (item: unknown): Node | undefined => (item as Marked | undefined)?.[SPREAD];

/** Whether a pattern is known to accept a missing key, without running anything. */
export const isOptional = (pattern: unknown): boolean | undefined =>
  pattern === undefined || nodeOf(pattern)?.optional;
