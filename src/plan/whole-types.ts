import { isObjectPattern } from '../engine/inspect-pattern.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { nodeOf } from '../engine/node.js';

// Sets of types, as bits. Most keys of real data hold one of these, and then need no call.
export const STRING = 1;
export const NUMBER = 2;
export const BOOLEAN = 4;
export const NULL = 8;
export const UNDEFINED = 16;

/** The types whose every value a pattern takes and decodes as itself, without running any of the user's code. */
export function wholeTypesOf(pattern: unknown): number {
  if (pattern === String) return STRING;
  if (pattern === Number) return NUMBER;
  if (pattern === Boolean) return BOOLEAN;
  if (pattern === null) return NULL;
  if (pattern === undefined) return UNDEFINED;
  const node = nodeOf(pattern);
  if (node?.kind === 'plain') return wholeTypesOf(node.pattern);
  if (node?.kind !== 'anyOf') return 0;
  let types = 0;
  for (const option of node.patterns) {
    const own = wholeTypesOf(option);
    types |= own;
    // Any other alternative may take a value first, and decode it as something else.
    if (!(isPrimitive(option) || isObjectPattern(option) || (own && !nodeOf(option)))) break;
  }
  return node.notes?.fallback ? types & ~UNDEFINED : types;
}

/** Whether a value other than `undefined` is of one of the types. */
export function isAmong(types: number, value: unknown): boolean {
  if (typeof value === 'string') return (types & STRING) !== 0;
  if (typeof value === 'number') return (types & NUMBER) !== 0;
  if (typeof value === 'boolean') return (types & BOOLEAN) !== 0;
  return value === null && (types & NULL) !== 0;
}
