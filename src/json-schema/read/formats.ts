import { isoDate, isoDateTime, isTime } from '../../patterns/refinements/dates.js';
import { email, ipv4, isHostName, isIpv6 } from '../../patterns/refinements/network.js';
import { refinement } from '../../patterns/refinements/refinement.js';
import { uuid } from '../../patterns/refinements/strings.js';

type Format = (text: string) => boolean;

export const spelt =
  (regex: RegExp): Format =>
  (text) =>
    regex.test(text);

const ascii =
  (format: Format): Format =>
  (text) =>
    !/[^ -~]/.test(text) && format(text);

/** Has only the characters of an IRI, whole percent escapes, and one fragment at most. */
const isReference: Format = (text) =>
  !/[\s\p{Cc}"<>\\^`{|}]|%(?![0-9a-fA-F]{2})|#[^#]*#/u.test(text);
const isAbsolute: Format = (text) => /^[a-z][a-z0-9+.-]*:/i.test(text) && isReference(text);
const isPointer: Format = (text) => /^(?:$|\/)/.test(text) && !/~(?![01])/.test(text);

function isRegex(text: string): boolean {
  try {
    return !!new RegExp(text, 'u');
  } catch {
    return false;
  }
}

const standardTests = (): Record<string, Format> => ({
  date: isoDate,
  'date-time': isoDateTime,
  time: isTime,
  duration: spelt(
    /^P(?:\d+W|(?!$)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/,
  ),
  email: ascii(email),
  'idn-email': email,
  hostname: ascii(isHostName),
  'idn-hostname': isHostName,
  ipv4,
  ipv6: isIpv6,
  uri: ascii(isAbsolute),
  'uri-reference': ascii(isReference),
  iri: isAbsolute,
  'iri-reference': isReference,
  'uri-template': (text) => isReference(text.replace(/\{[^\s{}]+\}/g, 'x')),
  uuid,
  'json-pointer': isPointer,
  'relative-json-pointer': (text): boolean => {
    const rest = text.replace(/^(?:0|[1-9]\d*)/, '');
    return rest !== text && (rest === '#' || isPointer(rest));
  },
  regex: isRegex,
});

/** Tests of strings, as patterns. */
export const stringFormats = (tests: Record<string, Format>): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(tests).map(([name, accepts]) => [name, refinement(String, accepts, name)]),
  );

let standard: Record<string, unknown> | undefined;

/** The formats of the standard. */
export function standardFormats(): Record<string, unknown> {
  standard ??= stringFormats(standardTests());
  return standard;
}
