import { entriesOf } from '../../patterns/collections.js';
import { inTestOrder } from '../../engine/describe.js';
import { acceptsMissing, type Shape } from '../../engine/node.js';
import { hasKey, isObject } from '../../engine/inspect-value.js';
import { placeOf, type Place } from '../failure.js';
import type { Report } from './collector.js';

export function explainObject(
  { fields, rest }: Extract<Shape, { kind: 'object' }>,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  report: Report,
): boolean {
  if (!isObject(value)) return report.fail('type', pattern, value, place);
  const { explain } = report.session;
  let matched = true;
  for (const [key, field] of report.trial ? inTestOrder(fields) : fields) {
    const at = placeOf(place, key);
    const passed = hasKey(value, key)
      ? explain(field, value[key], at, report)
      : acceptsMissing(field) || report.fail('missing', field, undefined, at);
    matched &&= passed;
    if (report.full) return false;
  }
  if (!rest) return matched;
  const listed = new Set(fields.map(([key]) => key));
  for (const key of Object.keys(value)) {
    if (listed.has(key)) continue;
    const passed = explain(rest.guard, value[key], placeOf(place, key), report);
    matched &&= passed;
    if (report.full) return false;
  }
  return matched;
}

/** An entry goes by its key where a path can hold that, and otherwise by its position. */
export function explainEntries(
  shape: Extract<Shape, { kind: 'entries' }>,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  report: Report,
): boolean {
  const entries = entriesOf(shape.container, value);
  if (!entries) return report.fail('type', pattern, value, place);
  let matched = true;
  let position = 0;
  for (const [key, received] of entries) {
    const named = shape.container !== 'set' && ['string', 'number', 'symbol'].includes(typeof key);
    const at = placeOf(place, named ? (key as PropertyKey) : position);
    position++;
    if (report.attempt(shape.key, key, at)) {
      matched = report.add({ place: at, received, fault: 'key', patterns: [shape.key], key });
    }
    if (report.full || !report.session.explain(shape.value, received, at, report)) matched = false;
    if (report.full) return false;
  }
  return matched;
}
