import { NODE, SPREAD, type Description, type Marked, type Node, type Test } from './node.js';

/** A built pattern as the builders return it. The helper that hands it out declares its type. */
export type Untyped = never;

type Guard = Test & Marked & { [Symbol.iterator]?: unknown };

/** The `Symbol.iterator` of every built pattern. */
function spread(this: Marked): Iterator<unknown> {
  return [{ [SPREAD]: this[NODE] }].values();
}

/** Turns `guard` into a built pattern: one that carries its description and can be spread. */
export function attachNode(guard: Guard, description: Description, test: Test): Untyped {
  const node = description as Node;
  node.test = test;
  node.guard = guard;
  node.spread = spread;
  guard[NODE] = node;
  guard[Symbol.iterator] = spread;
  return guard as Untyped;
}

/** Makes a built pattern. Its guard drops further arguments, such as the index that `filter` passes. */
export const build = (description: Description, test: Test): Untyped =>
  attachNode((value) => test(value), description, test);
