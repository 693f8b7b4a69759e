import type { Test } from '../engine/node.js';
import type { Program } from '../compile/program.js';

/** Where a pattern's code stands. */
export interface Site {
  /** The variable that holds the value. */
  readonly value: string;
  /** The statement to run if it does not match. Code that matches falls through. */
  readonly fail: string;
  /** The variable for each captured name. Absent where captures are not wanted. */
  readonly captures: ReadonlyMap<string, string> | undefined;
  /** The keys of the value, known to be an object, at which a tag has already been compared. */
  readonly compared?: readonly PropertyKey[];
}

export interface Writer {
  readonly program: Program;
  readonly write: (pattern: unknown, site: Site) => string;
  /** Compiles a pattern as a function of its own. */
  readonly separate: (pattern: unknown) => Test;
}

/** Declares a variable for each name. */
export function declare(
  names: readonly string[],
  program: Program,
): [captures: Map<string, string>, code: string] {
  const captures = new Map(names.map((name) => [name, program.fresh('n')]));
  return [captures, [...captures.values()].map((variable) => `let ${variable};`).join('')];
}

export const isObjectCode = (value: string, program: Program): string =>
  `(${value} !== null && typeof ${value} === 'object' && !${program.constant(Array.isArray)}(${value}))`;

/** SameValueZero against a constant. */
export const sameCode = (value: string, constant: unknown, program: Program): string =>
  constant === constant ? `${value} === ${program.constant(constant)}` : `${value} !== ${value}`;
