import { FAILED } from '../engine/conversion.js';
import { goesFirst, needsValue } from '../engine/describe.js';
import {
  hasKey,
  isObject,
  polluted,
  readKey,
  same,
  type Dictionary,
} from '../engine/inspect-value.js';
import { isOptional, type Test } from '../engine/node.js';
import type { Field, Shape } from '../engine/shape.js';
import { acceptsMissing } from '../engine/test.js';
import type { Decode } from '../plan/decoding.js';
import { passes, quickOf } from '../plan/slots.js';
import { put } from './copies.js';
import type { Parts } from './parts.js';

interface Slot {
  readonly key: PropertyKey;
  readonly pattern: unknown;
  readonly test: Test;
  readonly quick: number;
  /** Left out where the value decodes as itself, so that `test` is enough. */
  readonly build: Decode | undefined;
}

/** Decodes the listed keys, in their order, into a new object. */
function decodeFields(fields: readonly Field[], parts: Parts): Decode {
  // As in a test, literals go first and shield the predicates beside them.
  const tags = fields.filter(goesFirst);
  const keys = fields.map(([key]) => key);
  const slots = fields.map(([key, pattern]): Slot => {
    const test = parts.backend.test(pattern);
    return { key, pattern, test, quick: quickOf(test), build: parts.builder(pattern) };
  });
  // Filling in a copy is faster than adding keys. It has those that are sure to be there, up to any other.
  const unsure = fields.findIndex(([, pattern]) => isOptional(pattern) || !needsValue(pattern));
  const blank = Object.fromEntries(
    keys.slice(0, unsure < 0 ? undefined : unsure).map((key) => [key, null]),
  );
  const shadows = keys.some((key) => key in Object.prototype);
  return (value) => {
    if (!isObject(value)) return FAILED;
    const careful = shadows || polluted();
    if (tags.length && tags.some(([key, tag]) => !same(tag, value[key]))) return FAILED;
    const result: Dictionary = { ...blank };
    for (let index = 0; index < slots.length; index++) {
      const { key, pattern, test, quick, build } = slots[index] as Slot;
      const found = careful ? readKey(value, key) : value[key];
      const isMissing = found === undefined && !hasKey(value, key);
      if (isMissing && !acceptsMissing(pattern)) return FAILED;
      const decoded = build ? build(found) : passes(quick, test, found) ? found : FAILED;
      if (decoded === FAILED) return FAILED;
      if (isMissing && decoded === undefined) continue;
      if (careful) put(result, key, decoded);
      else result[key] = decoded;
    }
    return result;
  };
}

export function decodeObject(
  { fields, rest }: Extract<Shape, { kind: 'object' }>,
  parts: Parts,
): Decode {
  const general = decodeFields(fields, parts);
  const listed =
    parts.backend.object?.(
      fields.map(([key, pattern]) => ({ key, pattern, decode: parts.builder(pattern) })),
      general,
    ) ?? general;
  if (!rest) return listed;
  const keys = new Set(fields.map(([key]) => key));
  const other = parts.decoder(rest.guard);
  return (value) => {
    const result = listed(value);
    if (result === FAILED) return FAILED;
    for (const key of Object.keys(value as Dictionary)) {
      if (keys.has(key)) continue;
      const decoded = other((value as Dictionary)[key]);
      if (decoded === FAILED) return FAILED;
      put(result as Dictionary, key, decoded);
    }
    return result;
  };
}
