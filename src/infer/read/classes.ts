import type { IfSame } from '../support/type-logic.js';

/** Anything that can stand on the right of `instanceof`, private constructors included. */
export type Class = Function;

/** The instances of a class. Type parameters come out as `any` here, which suits comparisons. */
export type LooseInstance<Constructor> =
  Constructor extends { prototype: infer Instance } ?
    unknown extends Instance ?
      Constructed<Constructor>
    : Instance
  : never;

type Constructed<Constructor> =
  Constructor extends abstract new (...args: never) => infer Instance ? Instance : object;

/** The instances of a class, free of `any`. `InstanceOf<typeof Map>` is `Map<unknown, unknown>`. */
export type InstanceOf<Constructor> =
  Constructor extends MapConstructor ? Map<unknown, unknown>
  : Constructor extends ArrayConstructor ? unknown[]
  : Constructor extends abstract new (...args: never) => infer Instance ? Instance
  : LooseInstance<Constructor>;

/**
 * The values that a class is sure to match. A class that adds nothing to `Error` has the same type
 * as every other error, so it is sure of none.
 */
export type ClassCoverage<Constructor> =
  Constructor extends { prototype: infer Instance } ?
    Error extends Instance ?
      IfSame<Constructor, ErrorConstructor, Error, never>
    : Instance & object
  : never;
