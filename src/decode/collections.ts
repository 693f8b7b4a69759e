import { FAILED } from '../engine/conversion.js';
import { isArray } from '../engine/inspect-value.js';
import { spreadOf } from '../engine/node.js';
import type { Shape } from '../engine/shape.js';
import { entriesOf, passesAsNumber } from '../patterns/collections.js';
import type { Decode } from '../plan/decoding.js';
import { isAmong, wholeTypesOf } from '../plan/whole-types.js';
import { put } from './copies.js';
import type { Parts } from './parts.js';
import { sharing } from './share-items.js';

function decodeEvery(decode: Decode, types: number): Decode {
  return (value) => {
    if (!isArray(value)) return FAILED;
    const result = new Array<unknown>(value.length);
    for (let index = 0; index < value.length; index++) {
      const item = value[index];
      if ((result[index] = isAmong(types, item) ? item : decode(item)) === FAILED) return FAILED;
    }
    return result;
  };
}

export function decodeArray(patterns: readonly unknown[], parts: Parts): Decode {
  const only = patterns.length === 1 && spreadOf(patterns[0]);
  const decoders = patterns.map((pattern) => parts.decoder(spreadOf(pattern)?.guard ?? pattern));
  if (only) return decodeEvery(decoders[0] as Decode, wholeTypesOf(only.guard));
  const share = sharing(patterns);
  const test = parts.backend.test(patterns);
  return (value) => {
    const takers = isArray(value) && share(value);
    if (!takers) {
      // A test reaches the first items before it finds an array too short, and a predicate there may throw.
      test(value);
      return FAILED;
    }
    const result: unknown[] = [];
    for (const [index, taker] of takers.entries()) {
      const decoded = (decoders[taker] as Decode)(value[index]);
      if (decoded === FAILED) return FAILED;
      result.push(decoded);
    }
    // An absent last item stays absent, unless it has a default.
    while (result.length > value.length && result.at(-1) === undefined) result.pop();
    return result;
  };
}

/** A record keeps its keys as they are: decoded, two of them could become one. */
function recordKey(pattern: unknown, parts: Parts): Decode {
  const test = parts.backend.test(pattern);
  return (key) => (test(key) || passesAsNumber(test, key) ? key : FAILED);
}

export function decodeEntries(shape: Extract<Shape, { kind: 'entries' }>, parts: Parts): Decode {
  const { container } = shape;
  const decodeKey = container === 'record' ? recordKey(shape.key, parts) : parts.decoder(shape.key);
  const decodeValue = parts.decoder(shape.value);
  return (value) => {
    const entries = entriesOf(container, value);
    if (!entries) return FAILED;
    const result = container === 'record' ? {} : container === 'map' ? new Map() : new Set();
    for (const entry of entries) {
      const key = decodeKey(entry[0]);
      const item = key === FAILED ? key : decodeValue(entry[1]);
      if (item === FAILED) return FAILED;
      if (result instanceof Map) result.set(key, item);
      else if (result instanceof Set) result.add(item);
      else put(result, key as string, item);
    }
    return result;
  };
}
