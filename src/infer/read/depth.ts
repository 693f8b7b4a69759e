import type { Primitive } from '../support/type-logic.js';

/** A pattern that has no plain patterns inside it. */
export type Atom = Primitive | Function | RegExp | Date | { '~standard': unknown };

/** `Inner`, with at most one more level around it. */
export type Around<Inner> = Inner | readonly Inner[] | { readonly [key: string]: Inner };

/** A pattern of up to four levels. */
export type Shallow = Around<Around<Around<Around<Atom>>>>;
