import type { CallExpression, Node } from 'oxc-parser';

/** What can be shown about the expressions of one file: from its syntax alone, or by the compiler. */
export interface Knowledge {
  /** What an expression that is not written as a pattern holds, if it surely means the same to both libraries. */
  meaningOf(node: Node): Meaning | undefined;
  /** How many arguments a function can see, if it is known to be one. */
  arityOf(node: Node): number | undefined;
  /** Whether casewise is sure to take an expression for a class. */
  isClass(node: Node): boolean;
  /** Whether a call may happen sooner than it did, with no one the wiser. */
  isHarmless(call: Node): boolean;
  factoryAt(call: CallExpression): Factory | undefined;
  /** The input of a match. */
  placeOf(input: Node): Place;
}

export type Meaning =
  | { readonly is: 'primitive'; readonly mayBeUndefined: boolean }
  | { readonly is: 'function' }
  | {
      /** Plain data, in which there may be patterns. Those are converted where they are written. */
      readonly is: 'pattern';
      readonly selects: readonly string[];
      /** Whether there are. */
      readonly borrows: boolean;
      /** Whether it accepts a missing key. */
      readonly isOptional: boolean;
      /** If it is an object, the keys that it needs. */
      readonly keys?: readonly string[] | undefined;
    };

/** A function that only puts its arguments in an object, beside some tags. */
export interface Factory {
  readonly tags: readonly Tag[];
  /** The key for each argument. */
  readonly keys: readonly string[];
  /** Whether the object is a plain one. casewise would take any other for that very object. */
  readonly isPlain: boolean;
}

export type Tag = readonly [key: string, value: unknown];

/** The part of an input that a pattern is applied to. */
export interface Place {
  /** Whether its key or item is sure to be there. */
  readonly isThere: boolean;
  /** The part at a key, among the objects with those tags. */
  field(key: string, tags: readonly Tag[]): Place;
  /** The item at an index, among the arrays of that length; or else any item. */
  item(index?: number, length?: number): Place;
  /** Whether it may be an array that has all of these keys. */
  mayBeArrayWith(keys: readonly string[]): boolean;
}

export const UNKNOWN_PLACE: Place = {
  isThere: false,
  field: () => UNKNOWN_PLACE,
  item: () => UNKNOWN_PLACE,
  mayBeArrayWith: (keys) => keys.every((key) => key in [] || /^\d+$/.test(key)),
};
