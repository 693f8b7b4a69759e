/** All that reading needs of a built pattern: a function that carries its form. */
export interface Carrier<Form> {
  (value: unknown): boolean;
  readonly '~pattern': { readonly form: Form };
}

/** A type that admits this says nothing about the pattern: `unknown`, `object`, `Pattern<T>`. */
export type Opaque = { readonly '~pattern': { readonly form: unknown } };

/**
 * What `...p` leaves in an array pattern.
 *
 * @example
 * const items: Spread<typeof integer>[] = [...integer];
 */
export interface Spread<P> {
  readonly '~spread': P;
}

/** Marks a list of literals as having every one of them, in an order that is not known. */
export type AllListed = { readonly '~allListed': true };

/** An object pattern with no spread. */
export interface ListedOnly {
  readonly [key: string]: unknown;
  readonly '~pattern'?: never;
  readonly '~standard'?: never;
}
