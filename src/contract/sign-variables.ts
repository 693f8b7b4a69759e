import { isArray } from '../engine/inspect-value.js';
import { patternNamed } from '../engine/named-types.js';
import { descend } from '../engine/recursion.js';
import { type } from '../patterns/type.js';
import { refine } from '../patterns/when.js';
import { _ } from '../patterns/wildcard.js';

/** A value's type as signatures see it. With no `name`, only empty arrays were found at `depth`. */
export interface Type {
  readonly name?: string;
  readonly depth: number;
}

export const ANY: Type = { depth: 0 };
const OBJECT: Type = { name: 'object', depth: 0 };

/** The type that fits both, if there is one. */
export function unify(left: Type, right: Type): Type | undefined {
  if (!left.name && left.depth <= right.depth) return right;
  if (!right.name && right.depth <= left.depth) return left;
  return left.name === right.name && left.depth === right.depth ? left : undefined;
}

/** An array whose items have no one type is an `object`. */
export function typeOf(value: unknown): Type {
  if (!isArray(value)) return { name: value === null ? 'null' : typeof value, depth: 0 };
  let item: Type | undefined = ANY;
  for (const each of value) {
    item = unify(item, descend(typeOf, each));
    if (!item) return OBJECT;
  }
  return { ...item, depth: item.depth + 1 };
}

export function arraysOf(pattern: unknown, depth: number): unknown {
  for (; depth > 0; depth--) pattern = [...type(pattern)];
  return pattern;
}

/** The pattern for the values of a type. */
export function patternOf(wanted: Type): unknown {
  const { name, depth } = wanted;
  const fits = (target: Type, expected: string): unknown =>
    refine(_, (value: unknown) => unify(target, typeOf(value)), { expected });
  if (!name) return depth ? fits(wanted, 'an array of one type') : _;
  return arraysOf(name === 'object' ? fits(OBJECT, 'an object') : patternNamed(name)?.[0], depth);
}
