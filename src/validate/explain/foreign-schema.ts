import { isPrimitive, type Dictionary } from '../../engine/inspect-value.js';
import { refusePromise } from '../../engine/refuse-promise.js';
import type { ForeignSchema } from '../../engine/shape.js';
import { placeOf, type Place } from '../failure.js';
import { kindOf } from '../wording.js';
import type { Collector } from './collector.js';

/** Another library's message, on one line, with the kind of what came where it had the content. */
function discreet(message: string, received: unknown): string {
  const kind = kindOf(received);
  if (typeof received === 'string' && received) {
    for (const shown of [JSON.stringify(received), `"${received}"`, `'${received}'`]) {
      message = message.replaceAll(shown, kind);
    }
  }
  return message.replace(/\(was ["[{].*\)/s, `(was ${kind})`).replace(/\s*\n\s*/g, ' ');
}

function childOf(parent: unknown, key: PropertyKey): unknown {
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
  for (const { message, path = [] } of issues) {
    let at = place;
    let received = value;
    for (const step of path) {
      const key: unknown = typeof step === 'object' ? step.key : step;
      // A member of a Set, or an entry with an object for a key, has no place in a path.
      if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') break;
      at = placeOf(at, key);
      received = childOf(received, key);
    }
    const wording = discreet(message, received);
    collector.add({ place: at, received, reason: 'value', patterns: [pattern], message: wording });
    if (collector.full) break;
  }
  return false;
}
