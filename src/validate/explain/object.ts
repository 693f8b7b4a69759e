import { inTestOrder } from '../../engine/describe.js';
import { hasKey, isObject } from '../../engine/inspect-value.js';
import type { Shape } from '../../engine/shape.js';
import { acceptsMissing, direct } from '../../engine/test.js';
import { entriesOf, passesAsNumber } from '../../patterns/collections.js';
import { placeOf, type Place } from '../failure.js';
import type { Collector } from './collector.js';

export function explainObject(
  { fields, rest }: Extract<Shape, { kind: 'object' }>,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  if (!isObject(value)) return collector.fail('type', pattern, value, place);
  const { explain } = collector.session;
  let matched = true;
  for (const [key, field] of collector.trial ? inTestOrder(fields) : fields) {
    const at = placeOf(place, key);
    const passed = hasKey(value, key)
      ? explain(field, value[key], at, collector)
      : acceptsMissing(field)
        ? explain(field, undefined, at, collector)
        : collector.fail('missing', field, undefined, at);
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
