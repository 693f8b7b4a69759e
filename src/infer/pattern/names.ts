// Short names for what the commonest helpers return. A user's declarations spell out every pattern that
// is inside another, and are half as long with these.
import type { Spread } from '../read/markers.js';
import type { Built } from './built.js';

/**
 * What `optional` returns.
 *
 * @example
 * const age: Optional<NumberConstructor> = optional(Number);
 */
export type Optional<P> = Built<{ anyOf: [undefined, P] }>;

/**
 * What `nullable` returns.
 *
 * @example
 * const age: Nullable<NumberConstructor> = nullable(Number);
 */
export type Nullable<P> = Built<{ anyOf: [null, P] }>;

/**
 * What `anyOf` returns.
 *
 * @example
 * const side: AnyOf<readonly ['left', 'right']> = anyOf('left', 'right');
 */
export type AnyOf<Patterns> = Built<{ anyOf: Patterns }>;

/**
 * What `every` returns.
 *
 * @example
 * const tags: Every<StringConstructor> = every(String);
 */
export type Every<P> = Built<{ array: Spread<P>[] }>;

/**
 * What `record` returns.
 *
 * @example
 * const stock: RecordOf<StringConstructor, NumberConstructor> = record(String, Number);
 */
export type RecordOf<Key, P> = Built<{ record: [Key, P] }>;
