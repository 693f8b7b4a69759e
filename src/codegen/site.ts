import type { Name } from '../engine/node.js';

/** Where a pattern's code stands. */
export interface Site {
  /** The variable that holds the value. */
  readonly value: string;
  /** The statement to run if it does not match. Code that matches falls through. */
  readonly fail: string;
  /** The variable for each captured name. Absent where captures are not wanted. */
  readonly captures: ReadonlyMap<Name, string> | undefined;
  /** The keys of the value, known to be an object, at which a tag has already been compared. */
  readonly compared?: readonly PropertyKey[];
}

/**
 * Where the code is to run: in a function that is made now, or in a user's source file. For the sake of
 * the latter, which may have been compiled for an old browser by then, all of it is ES5.
 */
export interface Target {
  /** Code for a value. */
  constant(value: unknown): string;
  /** A new name for a variable or label. */
  fresh(prefix: string): string;
  /** Code for what an object holds at a key, as `readKey` has it. */
  read(object: string, key: PropertyKey): string;
  /** Code for whether a key is missing that its pattern needs, as `lacks` has it. */
  lacks(object: string, key: PropertyKey, pattern: unknown): string;
  /** Code for whether a value is one of some primitives. */
  isListed(value: string, constants: readonly unknown[]): string;
}

export interface Writer {
  readonly program: Target;
  readonly write: (pattern: unknown, site: Site) => string;
}

/** Declares a variable for each name. */
export function declare(
  names: readonly Name[],
  program: Target,
): [captures: Map<Name, string>, code: string] {
  const captures = new Map<Name, string>();
  let code = '';
  for (const name of names) {
    const variable = program.fresh('n');
    captures.set(name, variable);
    code += `var ${variable};`;
  }
  return [captures, code];
}

export const isObjectCode = (value: string, program: Target): string =>
  `(typeof ${value} === 'object' && ${value} !== null && !${program.constant(Array.isArray)}(${value}))`;

/** SameValueZero against a constant. */
export const sameCode = (value: string, constant: unknown, program: Target): string =>
  constant === constant ? `${value} === ${program.constant(constant)}` : `${value} !== ${value}`;

/** SameValueZero against each of a few constants. */
export function oneOfCode(value: string, constants: Iterable<unknown>, program: Target): string {
  const tests: string[] = [];
  for (const constant of constants) tests.push(sameCode(value, constant, program));
  return `(${tests.join(' || ') || 'false'})`;
}
