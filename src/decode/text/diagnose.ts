import type { Conversion } from '../../engine/shape.js';
import { isDate } from '../../patterns/refinements/dates.js';
import { asksOf } from './asks.js';
import { isRepeated } from './forms.js';
import { isClash, isGroup } from './names.js';
import type { Settings } from './options.js';
import { DECIMAL, instantsOf, isHostAndPort, ISO, SCALARS, type Scalar } from './scalars.js';
import type { Zone } from './zones.js';

type Diagnosis = ReturnType<NonNullable<Conversion['diagnose']>>;

function aboutDate(text: string, zone: Zone | undefined): Diagnosis {
  if (/^\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}\b/.test(text)) {
    const came = 'a date whose order of day and month is ambiguous: write it as YYYY-MM-DD';
    return { code: 'ambiguous', came };
  }
  const day = ISO.exec(text)?.[1];
  if (!day) return { code: 'date', came: 'text that is not an ISO date' };
  if (!isDate(day)) return { code: 'date', came: 'a date that is not in the calendar' };
  if (!zone) return { code: 'ambiguous', came: 'a time with no time zone: add Z or an offset' };
  return instantsOf(text, zone).length
    ? { code: 'ambiguous', came: 'a time that comes twice, as the clocks go back' }
    : { code: 'date', came: 'a time that is skipped, as the clocks go forward' };
}

function aboutNumber(text: string): Diagnosis {
  if (DECIMAL.test(text)) {
    return { code: 'conversion', came: 'a number too large to be held without rounding' };
  }
  return /^[+-]?[\d.]*,[\d.,]+$/.test(text)
    ? {
        code: 'ambiguous',
        came: 'digits with a comma, which may be a decimal or a thousands separator',
      }
    : { code: 'type', came: 'text that is not a decimal number' };
}

const ABOUT: Record<Scalar, (text: string, zone: Zone | undefined) => Diagnosis> = {
  date: aboutDate,
  number: aboutNumber,
  bigint: () => ({ code: 'type', came: 'text that is not a whole decimal number' }),
  boolean: () => ({ code: 'type', came: 'text other than true, false, yes, no, on, off, 1 or 0' }),
  url: (text) => ({
    code: 'url',
    came: isHostAndPort(text)
      ? 'a host with no scheme: add one, such as https://'
      : 'text that is not an absolute URL',
  }),
};

/** Names the cause where text could not be read as what was asked for. It never quotes the text. */
export const diagnoser =
  ({ zone }: Settings) =>
  (patterns: readonly unknown[], received: unknown): Diagnosis => {
    // A blank key is taken out, and is missing. An item has to keep its place.
    if (received === undefined) return { code: 'blank', came: 'a blank item' };
    const asks = patterns.flatMap((pattern) => asksOf(pattern));
    if (isClash(received) || (isRepeated(received) && !asks.includes('array'))) {
      return { code: 'repeated', came: `${received.length} values, as the key is repeated` };
    }
    if (isGroup(received) && asks.includes('array')) {
      return { code: 'type', came: 'fields with no index' };
    }
    const scalar = asks.find((ask): ask is Scalar => ask in SCALARS);
    if (typeof received !== 'string' || !scalar) return undefined;
    const text = received.trim();
    return SCALARS[scalar](text, zone) === undefined ? ABOUT[scalar](text, zone) : undefined;
  };
