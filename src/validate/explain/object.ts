import { inTestOrder } from '../../engine/describe.js';
import { getOrCreate } from '../../engine/get-or-create.js';
import { typeNameOf } from '../../engine/inspect-pattern.js';
import { isObject, polluted, readKey } from '../../engine/inspect-value.js';
import type { Test } from '../../engine/node.js';
import type { Field, Shape } from '../../engine/shape.js';
import { direct, lacks } from '../../engine/test.js';
import { entriesOf, passesAsNumber } from '../../patterns/collections.js';
import { lightTest } from '../../plan/type-tests.js';
import { placeOf, type Place } from '../failure.js';
import type { Collector } from './collector.js';

/** What is worked out once about an object pattern. */
interface Listing {
  readonly written: readonly Entry[];
  readonly tested: readonly Entry[];
  readonly shadows: boolean;
}

interface Entry {
  readonly key: PropertyKey;
  readonly field: unknown;
  /** Set for `String` and its like, which can fail in only one way. */
  readonly isOfType: Test | undefined;
}

const listings = /* @__PURE__ */ new WeakMap<readonly Field[], Listing>();

function listingOf(fields: readonly Field[]): Listing {
  const entryOf = ([key, field]: Field): Entry => ({
    key,
    field,
    isOfType: typeNameOf(field) && lightTest(field),
  });
  return {
    written: fields.map(entryOf),
    tested: inTestOrder(fields).map(entryOf),
    shadows: fields.some(([key]) => key in Object.prototype),
  };
}

export function explainObject(
  { fields, rest }: Extract<Shape, { kind: 'object' }>,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  if (!isObject(value)) return collector.fail('type', pattern, value, place);
  const { explain } = collector.session;
  const { written, tested, shadows } = getOrCreate(listings, fields, listingOf);
  const careful = shadows || polluted();
  let matched = true;
  for (const { key, field, isOfType } of collector.trial ? tested : written) {
    const found = careful ? readKey(value, key) : value[key];
    if (isOfType?.(found)) continue;
    const at = placeOf(place, key);
    const passed =
      found === undefined && lacks(value, key, field)
        ? collector.fail('missing', field, undefined, at)
        : isOfType
          ? collector.fail('type', field, found, at)
          : explain(field, found, at, collector);
    matched &&= passed;
    if (collector.full) return false;
  }
  if (!rest) return matched;
  const listed = new Set(fields.map(([key]) => key));
  for (const key of Object.keys(value)) {
    if (listed.has(key)) continue;
    const passed = explain(rest.guard, value[key], placeOf(place, key), collector);
    matched &&= passed;
    if (collector.full) return false;
  }
  return matched;
}

/** An entry goes by its key where a path can hold that, and otherwise by its position. */
export function explainEntries(
  shape: Extract<Shape, { kind: 'entries' }>,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  const entries = entriesOf(shape.container, value);
  if (!entries) return collector.fail('type', pattern, value, place);
  let matched = true;
  let position = 0;
  for (const [key, received] of entries) {
    const named = shape.container !== 'set' && ['string', 'number', 'symbol'].includes(typeof key);
    const at = placeOf(place, named ? (key as PropertyKey) : position);
    position++;
    const keyFails =
      collector.attempt(shape.key, key, at) &&
      !(shape.container === 'record' && passesAsNumber(direct(shape.key), key));
    if (keyFails) {
      matched = collector.add({ place: at, received, reason: 'key', patterns: [shape.key], key });
    }
    if (collector.full || !collector.session.explain(shape.value, received, at, collector))
      matched = false;
    if (collector.full) return false;
  }
  return matched;
}
