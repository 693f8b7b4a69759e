import type { Split } from 'ts-toolbelt/out/String/Split.js';

export type { Split };

type Space = ' ' | '\t' | '\n' | '\r';

/** `Trim<' a '>` is `'a'`. */
export type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

/** The same type seen by the side that hands a value over, and by the side that gets it. */
export type Side = 'given' | 'received';

/** A function can be any function when given, and is safe to call with anything when received. */
export interface Functions {
  given: (...args: never) => unknown;
  received: (...args: unknown[]) => unknown;
}

/** A function type whose parameters may be annotated more narrowly, as a method's may. */
export type Lenient<This, Arguments extends readonly unknown[], Result> = {
  method(this: This, ...args: Arguments): Result;
}['method'];
