import { NODE, SPREAD, type Description, type Marked, type Node, type Test } from './node.js';

/** A built pattern as the builders return it. The helper that hands it out declares its type. */
export type Untyped = never;

type Guard = Test & Marked & { [Symbol.iterator]?: unknown };

/** Turns `guard` into a built pattern: one that carries its description and can be spread. */
export function attachNode(guard: Guard, description: Description, test: Test): Untyped {
  const node = description as Node;
  node.test = test;
  node.guard = guard;
  node.spread = (): Iterator<unknown> => [{ [SPREAD]: node }].values();
  guard[NODE] = node;
  guard[Symbol.iterator] = node.spread;
  return guard as Untyped;
}

/** Makes a built pattern. Its guard drops further arguments, such as the index that `filter` passes. */
export const build = (description: Description, test: Test): Untyped =>
  attachNode((value) => test(value), description, test);
