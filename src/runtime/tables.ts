import { readKey, type Dictionary } from '../engine/inspect-value.js';
import { refuseHandler } from '../match/match-tag.js';

/** A tag as a key of `matchTag`'s table, if it can be one. */
export const tagName = (tag: unknown): string | undefined => {
  if (typeof tag === 'string') return tag;
  return typeof tag === 'number' ? `${tag}` : undefined;
};

/** A computed key of a table, as an object literal takes it. */
export const keyOf = (key: PropertyKey): PropertyKey | undefined =>
  tagName(key) ?? Reflect.ownKeys({ [key]: 0 })[0];

/** What the table has for the tag at `value[key]`, if that is a function. */
export const handlerAt = (value: Dictionary, key: string, handler: unknown): unknown =>
  typeof handler === 'function' ? handler : refuseHandler(readKey(value, key));
