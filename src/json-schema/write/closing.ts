import { isArray, isObject } from '../../engine/inspect-value.js';
import type { Keywords } from '../../engine/shape.js';
import { allOfSchemas, anyOfSchemas } from './merge-schemas.js';

// An object is closed only at the end, once the parts of each `allOf` have pooled their keys. Until then
// it has a mark, which as a symbol takes no part in merging and is never written out.

export const TO_CLOSE: unique symbol = /* @__PURE__ */ Symbol('to close');
export const STAYS_OPEN: unique symbol = /* @__PURE__ */ Symbol('stays open');

/** `allOf`, with each alternative of a union merged with the other parts. */
export function pooled(schemas: readonly Keywords[]): Keywords {
  const at = schemas.findIndex(({ anyOf }) => isArray(anyOf) && anyOf.some(isClosable));
  if (at < 0 || schemas.length < 2) return allOfSchemas(schemas);
  const { anyOf, ...beside } = schemas[at] as Keywords;
  const others = schemas.filter((_schema, index) => index !== at);
  const options = (anyOf as Keywords[]).map((option) => pooled([...others, option]));
  return { ...beside, ...anyOfSchemas(options) };
}

export const isClosable = (schema: unknown): boolean =>
  isObject(schema) &&
  (TO_CLOSE in schema || '$ref' in schema || [schema.anyOf ?? []].flat().some(isClosable));

/** Closes each marked object in place, so that it allows no unlisted key. */
export function close(schema: unknown, seen = new Set<unknown>()): void {
  if (typeof schema !== 'object' || !schema || seen.has(schema)) return;
  seen.add(schema);
  if (TO_CLOSE in schema && !(STAYS_OPEN in schema)) {
    (schema as Keywords).properties ??= {};
    (schema as Keywords).additionalProperties ??= false;
  }
  for (const inner of Object.values(schema)) close(inner, seen);
}
