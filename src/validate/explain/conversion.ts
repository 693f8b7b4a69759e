import { FAILED } from '../../engine/conversion.js';
import type { Conversion } from '../../engine/shape.js';
import { test } from '../../engine/test.js';
import type { Place } from '../failure.js';
import type { Collector } from './collector.js';

export function explainConversion(
  { from, apply, to, syntax, whyNot, diagnose }: Conversion,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  const { session, failures } = collector;
  if (syntax === 'tidy' && !test(from, value)) return collector.fail('type', pattern, value, place);
  if (!session.explain(from, value, place, collector)) return false;
  const converted = apply(value);
  if (converted === FAILED) {
    const came = whyNot?.(value as never) ?? 'one that could not be read';
    return collector.add({ place, received: value, reason: 'value', patterns: [pattern], came });
  }
  const isBlank = syntax === 'text' && converted === undefined && value !== undefined;
  if (isBlank && !test(to, undefined)) return collector.fail('missing', to, value, place);
  const start = failures.length;
  if (session.explain(to, converted, place, collector)) return true;
  for (const [index, failure] of failures.slice(start).entries()) {
    const isAboutValue = failure.reason === 'type' || failure.reason === 'value';
    const found = isAboutValue && !failure.came && diagnose?.(failure.patterns, failure.received);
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
