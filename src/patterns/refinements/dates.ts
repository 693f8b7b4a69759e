import type { Built } from '../../infer/pattern/built.js';
import { numberAt } from './digits.js';
import { refinement } from './refinement.js';

const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

/** Whether a text is `YYYY-MM-DD`, and that day is in the calendar. */
export function isDate(text: string): boolean {
  if (text.length !== 10 || text[4] !== '-' || text[7] !== '-') return false;
  const year = numberAt(text, 0, 4);
  const month = numberAt(text, 5, 7);
  const day = numberAt(text, 8, 10);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = leap && month === 2 ? 29 : (DAYS[month - 1] ?? 0);
  return year >= 0 && day >= 1 && day <= days;
}

/** An RFC 3339 time with its offset. A leap second can only end a day in UTC. */
export function isTime(text: string): boolean {
  const found = TIME.exec(text);
  if (!found) return false;
  const [, hour, minute, second, sign, offsetHours = 0, offsetMinutes = 0] = found;
  if (second !== '60') return true;
  const offset = (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes));
  return (Number(hour) * 60 + Number(minute) - offset + 1) % 1440 === 0;
}

/**
 * A date that is in the calendar, as `YYYY-MM-DD`.
 *
 * @example
 * ['2024-02-29', '2023-02-29'].filter(isoDate); // => ['2024-02-29']
 */
export const isoDate: Built<{ type: string }> = /* @__PURE__ */ refinement(
  String,
  isDate,
  'a date such as 2024-01-31',
  { format: 'date' },
);

/**
 * A date and time as RFC 3339 has it: seconds, any fraction of one, then `Z` or an offset.
 *
 * @example
 * isoDateTime('2024-01-31T09:30:00.25+05:30'); // => true
 */
export const isoDateTime: Built<{ type: string }> = /* @__PURE__ */ refinement(
  String,
  (text: string) => /^.{10}t/i.test(text) && isDate(text.slice(0, 10)) && isTime(text.slice(11)),
  'a date and time such as 2024-01-31T09:30:00Z',
  { format: 'date-time' },
);

/**
 * A `Date` whose time is not `NaN`.
 *
 * @example
 * [new Date(0), new Date('soon')].filter(validDate); // => [new Date(0)]
 */
export const validDate: Built<{ type: Date }> = /* @__PURE__ */ refinement(
  Date,
  (date: Date) => !Number.isNaN(date.getTime()),
  'a valid Date',
  undefined,
  'date',
);
