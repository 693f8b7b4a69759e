import { isArray } from '../../engine/inspect-value.js';
import { test } from '../../engine/test.js';
import { layoutOf } from '../../plan/array-layout.js';
import type { Cause } from '../codes.js';
import { placeOf, type Place } from '../failure.js';
import { countedRange, expectation } from '../wording.js';
import type { Collector } from './collector.js';

const lengthText = (min: number, max: number): string =>
  max === 0 ? 'an empty array' : `an array of ${countedRange(min, max, 'item')}`;

export function explainArray(
  patterns: readonly unknown[],
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  if (!isArray(value)) return collector.fail('type', pattern, value, place);
  const refuse = (expected: string, cause: Cause): false =>
    collector.add({
      place,
      received: value,
      reason: 'value',
      patterns: [pattern],
      expected: [expected],
      cause,
    });
  const { min, max, head, spread, tail, ambiguous } = layoutOf(patterns);
  if (value.length < min) return refuse(lengthText(min, max), ['few', min]);
  if (value.length > max) return refuse(lengthText(min, max), ['many', max]);
  if (ambiguous && test(patterns, value)) return true;

  // Where the items can be shared out in several ways, only those at the ends have a sure pattern.
  const tailStart = Math.max(head.length, value.length - tail.length);
  let matched = true;
  for (let index = 0; index < value.length && !collector.full; index++) {
    const inMiddle = index >= head.length && index < tailStart;
    if (inMiddle && ambiguous) continue;
    const item = inMiddle
      ? spread?.guard
      : index < head.length
        ? head[index]
        : tail[index - tailStart];
    if (!collector.session.explain(item, value[index], placeOf(place, index), collector))
      matched = false;
  }
  return matched && (!ambiguous || refuse(expectation(patterns, true), ['contains']));
}
