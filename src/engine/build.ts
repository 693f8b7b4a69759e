import {
  NODE,
  SPREAD,
  type Behaviour,
  type BuiltShape,
  type Marked,
  type Node,
  type Test,
} from './node.js';

/** A built pattern as the builders return it. The helper that hands it out declares its type. */
export type Untyped = never;

/** Makes a built pattern: a guard that carries its description and can be spread. */
export const build = (
  description: BuiltShape & Behaviour,
  test: Test,
  // The guard drops further arguments, such as the index that `filter` passes.
  guard: Test & Marked & { [Symbol.iterator]?: unknown } = (value) => test(value),
): Untyped => {
  const node = description as Node;
  node.test = test;
  node.guard = guard;
  guard[NODE] = node;
  guard[Symbol.iterator] = node.spread = (): Iterator<unknown> => [{ [SPREAD]: node }].values();
  return guard as Untyped;
};
