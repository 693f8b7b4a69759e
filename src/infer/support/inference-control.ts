// Types that compute nothing. They steer when, and from where, the compiler infers.

/**
 * `Type`, hidden from inference until `Until` is known. The compiler infers into every branch of a
 * conditional type, without end if it is recursive. Unlike `NoInfer`, this leaves no trace in hovers.
 */
export type Sealed<Type, Until> = [Type][NoInfer<Until> extends unknown ? 0 : never];

/**
 * `{ value: T; [key: string]: unknown }[Once<P>]` is `T`, but is not looked at until `P` is known.
 * While a pattern is being inferred, the compiler would otherwise work `T` out for all it might be.
 */
export type Once<Until> = NoInfer<Until> extends unknown ? 'value' : string;

/** `Type`, declared to be a `Whole` while `Until` is not known. */
export type Vouched<Type, Whole, Until> = ({ value: Type } & { [key: string]: Whole })[Once<Until>];

/** `Type`, by way of a branch that is never taken, from which alone the compiler infers `Parameter`. */
export type Infers<Parameter, Type> = [Parameter, 0] extends [unknown, 1] ? Parameter : Type;

/** As wide as `unknown`, but a union with it keeps its other members, for the editor and for context. */
export type Anything = {} | null | undefined;

/**
 * Ends the return type of each generic helper, and vanishes once `Input` is known. The compiler puts
 * off a generic call that plainly returns a function until it has typed the handler beside it, which
 * would then not see its pattern.
 */
export type Eager<Input> = [Input] extends [unknown] ? unknown : never;
