import type { Built } from '../../infer/pattern/built.js';
import { refinement } from './refinement.js';
import { spelled } from './strings.js';

const IPV4 =
  /^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])$/;
const MAILBOX = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const LABEL = /^(?![-\p{M}])[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;

/** Whether a host name has well-formed labels, in any script. */
export const isHostName = (host: string): boolean =>
  host.length <= 253 && host.split('.').every((label) => LABEL.test(label));

function isEmail(text: string): boolean {
  const at = text.indexOf('@');
  if (text.length > 254 || at < 1 || at > 64) return false;
  const host = text.slice(at + 1);
  return (
    text
      .slice(0, at)
      .split('.')
      .every((word) => MAILBOX.test(word)) &&
    isHostName(host) &&
    host.includes('.') &&
    !/\.\d+$/.test(host)
  );
}

function isUrl(text: string): boolean {
  // `URL` would quietly drop white space and mend slashes, and it is quadratic in a long host name.
  const authority = /^https?:\/\/([^/\\?#]+)/i.exec(text)?.[1];
  if (!authority || authority.length - authority.lastIndexOf('@') > 1024) return false;
  if (/[\s\p{Cc}]/u.test(text)) return false;
  try {
    return !!new URL(text);
  } catch {
    return false;
  }
}

/** An IPv6 address with no zone. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(':') + 1;
  const hex = IPV4.test(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text;
  const halves = hex.split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  return (
    groups.every((group) => /^[0-9a-f]{1,4}$/i.test(group)) &&
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8)
  );
}

/**
 * An email address in any script, whose host name has a dot. Quoted names are refused.
 *
 * @example
 * email("o'brien+news@bücher.example"); // => true
 */
export const email: Built<{ type: string }> = /* @__PURE__ */ refinement(
  String,
  isEmail,
  'an email address',
  { format: 'idn-email' },
);

/**
 * An absolute `http` or `https` URL with no white space.
 *
 * @example
 * ['HTTPS://example.com', 'ftp://example.com'].filter(url); // => ['HTTPS://example.com']
 */
export const url: Built<{ type: string }> = /* @__PURE__ */ refinement(
  String,
  isUrl,
  'an http or https URL',
  // Both `uri` and `iri` would refuse some of what browsers take, such as a `|`.
  { pattern: '^[Hh][Tt][Tt][Pp][Ss]?://[^/?#\\s]\\S*$' },
  'url',
);

/**
 * An IPv4 address in dotted decimal, with no leading zeros.
 *
 * @example
 * ['192.0.2.1', '256.0.0.1'].filter(ipv4); // => ['192.0.2.1']
 */
export const ipv4: Built<{ type: string }> = /* @__PURE__ */ spelled(
  IPV4,
  'an IPv4 address',
  'ipv4',
);

/**
 * An IPv6 address: full, compressed or IPv4-mapped, with or without a `%zone`.
 *
 * @example
 * ipv6('::ffff:192.0.2.1'); // => true
 */
export const ipv6: Built<{ type: string }> = /* @__PURE__ */ refinement(
  String,
  (text: string) => isIpv6(text.replace(/%[0-9a-z.:-]+$/i, '')),
  'an IPv6 address',
  { anyOf: [{ format: 'ipv6' }, { pattern: ':[^%:]*%' }] },
);
