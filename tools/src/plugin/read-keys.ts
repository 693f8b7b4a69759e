import { literalCode } from '../syntax/literals.js';
import { temporary, type Context } from './evaluations.js';

export const memberCode = (object: string, key: PropertyKey): string =>
  /^[A-Za-z_$][\w$]*$/.test(String(key))
    ? `${object}.${String(key)}`
    : `${object}[${literalCode(key)}]`;

/** Code for whether `Object.prototype` has a key. The JIT folds it away. */
export const inheritedCode = (key: PropertyKey): string => `${literalCode(key)} in {}`;

/** Code for the object from which to read some keys of a value. */
export const fieldsCode = (value: string, keys: readonly PropertyKey[], context: Context): string =>
  `${context.hoisted.helper('fieldsOf')}(${value}, ${Array.from(keys, inheritedCode).join(' || ')})`;

/** A value that was read: the variable that holds it, and the assignment that has yet to fill that. */
export interface Held {
  readonly variable: string;
  readonly assignment: string | undefined;
}

/**
 * Lets the cases of a match share what they read of its value. A key is read where the engine would first
 * read it, and again after any of the user's code may have changed it.
 */
export class SharedReads {
  readonly #variables = new Map<PropertyKey, string>();
  /** For each key whose variable is up to date: whether that is so only where all holes are tags. */
  readonly #known = new Map<PropertyKey, boolean>();
  /** Whether the code being written runs only where all holes are tags. */
  assumesTags = false;

  constructor(
    readonly value: string,
    readonly context: Context,
  ) {}

  /** Only a read that `alwaysRuns` when its case is tried can serve later cases. */
  read(key: PropertyKey, alwaysRuns: boolean): Held | undefined {
    const needsTags = this.#known.get(key);
    const isKnown = needsTags === false || (needsTags === true && this.assumesTags);
    if (!isKnown && !alwaysRuns) return undefined;
    const variable = this.#variables.get(key) ?? temporary('tag', this.context);
    if (isKnown) return { variable, assignment: undefined };
    this.#variables.set(key, variable);
    this.#known.set(key, this.assumesTags);
    const code = memberCode(fieldsCode(this.value, [key], this.context), key);
    return { variable, assignment: `${variable} = ${code}` };
  }

  /** Notes that the user's code may have run. */
  forget(): void {
    this.#known.clear();
  }

  /** Notes that it may have, unless all holes are tags. */
  forgetUnlessTags(): void {
    for (const key of this.#known.keys()) this.#known.set(key, true);
  }
}
