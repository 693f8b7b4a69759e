import { test } from '../../engine/test.js';
import { isArray } from '../../engine/inspect-value.js';
import { placeOf, type Place } from '../failure.js';
import { layoutOf } from '../../plan/array-layout.js';
import type { Report } from './collector.js';
import { countedRange, expectation } from '../wording.js';

const lengthText = (min: number, max: number): string =>
  max === 0 ? 'an empty array' : `an array of ${countedRange(min, max, 'item')}`;

export function explainArray(
  patterns: readonly unknown[],
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  report: Report,
): boolean {
  if (!isArray(value)) return report.fail('type', pattern, value, place);
  const refuse = (expected: string): false =>
    report.add({ place, received: value, fault: 'value', patterns: [pattern], expected });
  const { min, max, head, spread, tail, ambiguous } = layoutOf(patterns);
  if (value.length < min || value.length > max) return refuse(lengthText(min, max));
  if (ambiguous && test(patterns, value)) return true;

  // Where the items can be shared out in several ways, only those at the ends have a sure pattern.
  const tailStart = Math.max(head.length, value.length - tail.length);
  let matched = true;
  for (let index = 0; index < value.length && !report.full; index++) {
    const inMiddle = index >= head.length && index < tailStart;
    if (inMiddle && ambiguous) continue;
    const item = inMiddle
      ? spread?.guard
      : index < head.length
        ? head[index]
        : tail[index - tailStart];
    if (!report.session.explain(item, value[index], placeOf(place, index), report)) matched = false;
  }
  return matched && (!ambiguous || refuse(expectation(patterns, true)));
}
