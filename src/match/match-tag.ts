import {
  hasOwn,
  isObject,
  isPrimitive,
  readKey,
  type Dictionary,
} from '../engine/inspect-value.js';
import type { GenericTagCases, TagCases, TagKey } from '../infer/call/match-tag.js';
import type { IsConcrete } from '../infer/support/generics.js';
import { MatchError } from './error.js';

export function checkFallback(fallback: unknown): void {
  if (fallback !== undefined && typeof fallback !== 'function') {
    throw new TypeError('matchTag: the fallback must be a function');
  }
}

export function refuseHandler(tag: unknown): never {
  throw new TypeError(`Case ${JSON.stringify(tag)}: the handler must be a function`);
}

/**
 * Picks a handler by one look-up of the string or number at `value[key]`. Without a fallback, every
 * tag must be handled.
 *
 * @example
 * const shape = { kind: 'square', side: 3 } as { kind: 'square'; side: number } | { kind: 'dot' };
 * matchTag(shape, 'kind')({ square: ({ side }) => side ** 2, dot: () => 0 }); // => 9
 */
export function matchTag<Value, Key extends TagKey<Value>>(
  value: Value,
  key: Key,
): IsConcrete<Value, Key> extends true ? TagCases<Value, Key> : GenericTagCases<Value, Key>;
export function matchTag(value: unknown, key: PropertyKey): unknown {
  return (table: unknown, fallback?: unknown): unknown => {
    if (!isObject(table)) throw new TypeError('matchTag: expected an object of handlers');
    checkFallback(fallback);
    const tag = isPrimitive(value) ? undefined : readKey(value as Dictionary, key);
    let handler: unknown = fallback;
    if ((typeof tag === 'string' || typeof tag === 'number') && hasOwn(table, tag)) {
      handler = table[tag];
      if (typeof handler !== 'function') refuseHandler(tag);
    }
    if (!handler) throw new MatchError(value);
    return (handler as (value: unknown) => unknown)(value);
  };
}
