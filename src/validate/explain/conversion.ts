import { FAILED } from '../../engine/conversion.js';
import type { Conversion } from '../../engine/shape.js';
import type { Place } from '../failure.js';
import type { Collector } from './collector.js';

export function explainConversion(
  { from, apply, to, diagnose }: Conversion,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  const { session, failures } = collector;
  if (!session.explain(from, value, place, collector)) return false;
  const converted = apply(value);
  if (converted === FAILED) return collector.fail('value', pattern, value, place);
  const start = failures.length;
  if (session.explain(to, converted, place, collector)) return true;
  for (const [index, failure] of failures.slice(start).entries()) {
    const isAboutValue = failure.reason === 'type' || failure.reason === 'value';
    const found = isAboutValue && diagnose?.(failure.patterns, failure.received);
    if (found) {
      failures[start + index] = {
        ...failure,
        reason: 'value',
        came: found.came,
        cause: [found.code],
      };
    }
  }
  return false;
}
