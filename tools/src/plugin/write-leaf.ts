import { nodeOf } from '../../../src/engine/node.js';
import type { Hoisted } from './hoisted.js';
import type { Sketch } from './read-pattern.js';

/** Code for whether a value matches a predicate, a regex, a built-in class or a refinement. */
export function leafCode(
  { pattern, source, holes }: Sketch,
  value: string,
  hoisted: Hoisted,
): string {
  if (holes.length) return `${hoisted.helper('holds')}(${source()}(${value}))`;
  if (pattern instanceof RegExp)
    return `typeof ${value} === "string" && ${source()}.test(${value})`;
  return nodeOf(pattern) ? `${source()}(${value})` : `${value} instanceof ${source()}`;
}
