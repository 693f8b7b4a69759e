import type { Shape } from '../../engine/shape.js';
import { isDate } from '../../patterns/refinements/dates.js';
import { numberAt } from '../../patterns/refinements/digits.js';
import type { Zone } from './zones.js';

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;
export const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[t ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?(z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;

/** The digits of a number's text, from the first to the last that is not 0. */
const significant = (text: string): string =>
  /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\./gi, ''))?.[0] ?? '';

/** A number holds every whole number of this many digits exactly. */
const SAFE_DIGITS = 15;

function readNumber(text: string): number | undefined {
  const whole = text && text.length <= SAFE_DIGITS ? numberAt(text, 0, text.length) : NaN;
  if (!Number.isNaN(whole)) return whole;
  const number = DECIMAL.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(number)) return undefined;
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  // Written in full, it must be this very number. With an exponent, no digit may be lost.
  const kept = /e/i.test(text) ? number.toExponential() : String(BigInt(number));
  return significant(text) === significant(kept) ? number : undefined;
}

function readBoolean(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

/** The instants that a date and time may mean. It has none without a zone, its own or the one given. */
export function instantsOf(text: string, zone: Zone | undefined): number[] {
  const [, day, hour, minute, second = '00', fraction = '', own] = ISO.exec(text) ?? [];
  if (!day || !isDate(day)) return [];
  const clock = `${day}T${hour}:${minute}:${second}.${fraction.slice(0, 3).padEnd(3, '0')}`;
  if (!own) return zone?.(Date.parse(`${clock}Z`)) ?? [];
  // `Date.parse` needs the minutes of an offset, and the colon before them.
  const offset = own.length === 1 ? 'Z' : `${own.slice(0, 3)}:${own.slice(3).slice(-2) || '00'}`;
  return [Date.parse(clock + offset)];
}

function readDate(text: string, zone?: Zone): Date | undefined {
  // A day with no time is read as midnight in UTC.
  if (isDate(text)) return new Date(text);
  const instants = instantsOf(text, zone);
  return instants.length === 1 ? new Date(instants[0] as number) : undefined;
}

/** `URL` would take the host for a scheme. */
export const isHostAndPort = (text: string): boolean =>
  /^(?!tel:|sms:)[^:/?#]+:\d{1,5}(?:[/?#]|$)/i.test(text);

function readUrl(text: string): URL | undefined {
  if (isHostAndPort(text)) return undefined;
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** What text can be read as. Each gives `undefined` for text that does not spell one. */
export const SCALARS: Record<Scalar, (text: string, zone?: Zone) => unknown> = {
  number: readNumber,
  bigint: (text: string): bigint | undefined => (WHOLE.test(text) ? BigInt(text) : undefined),
  boolean: readBoolean,
  date: readDate,
  url: readUrl,
};

export type Scalar = 'number' | 'bigint' | 'boolean' | 'date' | 'url';

/** The scalar that a shape itself asks for, if any. */
export function scalarOf(shape: Shape): Scalar | undefined {
  if (shape.kind === 'check') {
    return shape.instanceOf === Date ? 'date' : shape.instanceOf === URL ? 'url' : undefined;
  }
  const type = shape.kind === 'type' ? shape.name : shape.kind === 'literal' && typeof shape.value;
  return type === 'number' || type === 'bigint' || type === 'boolean' ? type : undefined;
}
