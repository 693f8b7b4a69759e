import { NODE, SPREAD, type Description, type Marked, type Node, type Test } from './node.js';

/** A built pattern as the builders return it. The helper that hands it out declares its type. */
export type Untyped = never;

export type Markable = Test & Marked & { [Symbol.iterator]?: unknown };

/** The `Symbol.iterator` of every built pattern. */
export function spread(this: Marked): Iterator<unknown> {
  return [{ [SPREAD]: this[NODE] }].values();
}

/**
 * Makes a built pattern: a guard that carries its description and can be spread. Unless it is given,
 * the guard is `test` without further arguments, such as the index that `filter` passes.
 */
export const build = (node: Description & Partial<Node>, test: Test, given?: Test): Untyped => {
  const guard: Markable = given ?? ((value): boolean => test(value));
  node.test = test;
  node.guard = guard;
  node.spread = spread;
  guard[NODE] = node as Node;
  guard[Symbol.iterator] = spread;
  return guard as Untyped;
};
