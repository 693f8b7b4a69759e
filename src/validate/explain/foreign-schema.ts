import { isPrimitive, type Dictionary } from '../../engine/inspect-value.js';
import { refusePromise } from '../../engine/refuse-promise.js';
import type { ForeignSchema } from '../../engine/shape.js';
import { placeOf, type Place } from '../failure.js';
import type { Collector } from './collector.js';
import { withoutContent } from './foreign-message.js';

export function childOf(parent: unknown, key: PropertyKey): unknown {
  if (parent instanceof Map) return parent.get(key);
  return isPrimitive(parent) ? undefined : (parent as Dictionary)[key];
}

export function explainForeign(
  schema: ForeignSchema,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  const { issues } = refusePromise(schema['~standard'].validate(value));
  if (!issues) return true;
  if (!issues.length) return collector.fail('value', pattern, value, place);
  for (const issue of issues) {
    let at = place;
    let received = value;
    for (const step of issue.path ?? []) {
      const key: unknown = typeof step === 'object' ? step.key : step;
      // A member of a Set, or an entry with an object for a key, has no place in a path.
      if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') break;
      at = placeOf(at, key);
      received = childOf(received, key);
    }
    const message = withoutContent(issue, received);
    collector.add({ place: at, received, reason: 'value', patterns: [pattern], message });
    if (collector.full) break;
  }
  return false;
}
