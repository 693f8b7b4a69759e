import type { Conversion } from '../../engine/shape.js';
import { isDate } from '../../patterns/refinements/dates.js';
import { asksOf } from './asks.js';
import { isRepeated } from './forms.js';
import { DECIMAL, ISO, SCALARS, type Scalar } from './scalars.js';

type Diagnosis = ReturnType<NonNullable<Conversion['diagnose']>>;

function aboutDate(text: string): Diagnosis {
  if (/^\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}\b/.test(text)) {
    const came = 'a date whose order of day and month is ambiguous: write it as YYYY-MM-DD';
    return { code: 'ambiguous', came };
  }
  const day = ISO.exec(text)?.[1];
  if (!day) return { code: 'date', came: 'text that is not an ISO date' };
  return isDate(day)
    ? { code: 'ambiguous', came: 'a time with no time zone: add Z or an offset' }
    : { code: 'date', came: 'a date that is not in the calendar' };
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

const ABOUT: Record<Scalar, (text: string) => Diagnosis> = {
  date: aboutDate,
  number: aboutNumber,
  bigint: () => ({ code: 'type', came: 'text that is not a whole decimal number' }),
  boolean: () => ({ code: 'type', came: 'text other than true, false, yes, no, on, off, 1 or 0' }),
  url: () => ({ code: 'url', came: 'text that is not an absolute URL' }),
};

/** Names the cause where text could not be read as what was asked for. It never quotes the text. */
export function diagnose(patterns: readonly unknown[], received: unknown): Diagnosis {
  const asks = patterns.flatMap((pattern) => asksOf(pattern));
  if (isRepeated(received) && !asks.includes('array')) {
    return { code: 'repeated', came: `${received.length} values, as the key is repeated` };
  }
  const scalar = asks.find((ask): ask is Scalar => ask in SCALARS);
  if (typeof received !== 'string' || !scalar) return undefined;
  const text = received.trim();
  return SCALARS[scalar](text) === undefined ? ABOUT[scalar](text) : undefined;
}
