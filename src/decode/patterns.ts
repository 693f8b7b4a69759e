import type { Untyped } from '../engine/build.js';
import { FAILED, provideView } from '../engine/conversion.js';
import { concernsRecursion } from '../engine/recursion.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Conversion } from '../engine/shape.js';
import type { TextInput } from '../infer/decode/as-text.js';
import type { Decoded } from '../infer/decode/decoded.js';
import type { Fallback } from '../infer/decode/fallback.js';
import type { Infer } from '../infer/narrow/from-unknown.js';
import type { Built, Wildcard } from '../infer/pattern/built.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import type { Wrapping } from '../infer/pattern/shapes.js';
import type { Eager, Once } from '../infer/support/inference-control.js';
import { converting } from '../patterns/converting.js';
import { union } from '../patterns/logic.js';
import { noted, wrapping } from '../patterns/noted.js';
import { _ } from '../patterns/wildcard.js';
import type { Decode } from '../plan/decoding.js';
import { whereJsonBreaks } from './json-error.js';
import { decoderOf, viewForPredicate } from './prepare-decoder.js';
import { diagnoser } from './text/diagnose.js';
import { checkedOptions, type TextOptions } from './text/options.js';
import { readersFor, type Reader } from './text/prepare-reader.js';

function conversion(parts: Omit<Conversion, 'kind'>, delegate: unknown): Untyped {
  provideView(viewForPredicate);
  return converting(parts, delegate);
}

/** `fn`, which fails where it would throw. Its error is dropped, as that may quote the value. */
const failSafe =
  (fn: (value: never) => unknown) =>
  (value: unknown): unknown => {
    try {
      return fn(value as never);
    } catch (error) {
      if (concernsRecursion(error)) throw error;
      return FAILED;
    }
  };

/** A user's function as a step of the conversion `name`. */
function stepOf(name: string, fn: (value: never) => unknown): Decode {
  if (typeof fn !== 'function') throw new TypeError(`${name}: the conversion must be a function`);
  const attempt = failSafe(fn);
  return (value) => refusePromise(attempt(value));
}

/**
 * Matches a value that matches `from`, if what `fn` makes of it, once decoded, matches `to`. That is what
 * it decodes to, and what the captures in `to` see. If `fn` throws, the value does not match.
 *
 * @example
 * decode(transform(fromText(integer), (age) => age + 1), '41'); // => 42
 */
export function transform<
  const From extends AnyPattern,
  Result,
  const To extends AnyPattern = Wildcard,
>(
  from: From,
  fn: (value: Decoded<From>) => Result,
  to?: To,
): Built<{ partial: From; gives: Result; to: To }> & Eager<From>;
export function transform(
  from: unknown,
  fn: (value: never) => unknown,
  ...given: unknown[]
): unknown {
  const finish = stepOf('transform', fn);
  let decode: Decode | undefined;
  const apply = (value: unknown): unknown => {
    const decoded = (decode ??= decoderOf(from))(value);
    return decoded === FAILED ? FAILED : finish(decoded);
  };
  return conversion({ from, apply, finish, to: given.length ? given[0] : _ }, from);
}

/**
 * `transform`, but `fn` gets the value as it came: with its unlisted keys, and with nothing in it decoded.
 *
 * @deprecated Use `transform`.
 * @example
 * decode(convert(String, (list) => list.split(','), every(text(1))), 'a,b'); // => ['a', 'b']
 */
export function convert<
  const From extends AnyPattern,
  Result,
  const To extends AnyPattern = Wildcard,
>(
  from: From,
  fn: (value: Infer<From>) => Result,
  to?: To,
): Built<{ partial: From; gives: Result; to: To }> & Eager<From>;
export function convert(
  from: unknown,
  fn: (value: never) => unknown,
  ...given: unknown[]
): unknown {
  return conversion({ from, apply: stepOf('convert', fn), to: given.length ? given[0] : _ }, from);
}

/**
 * Matches a string that matches `pattern` once it is trimmed, and decodes as that.
 *
 * @example
 * decode(trimmed(email), ' ada@example.com '); // => 'ada@example.com'
 */
export function trimmed<const P extends AnyPattern = StringConstructor>(
  pattern?: P,
): Built<{
  partial: StringConstructor;
  gives: string;
  to: Built<{ allOf: [StringConstructor, P] }>;
}> &
  Eager<P>;
export function trimmed(to: unknown = String): unknown {
  const apply = (text: unknown): string => (text as string).trim();
  return conversion({ from: String, apply, to, syntax: 'tidy' }, String);
}

/**
 * `optional(pattern)`, which decodes a missing key or `undefined` as `fallback`. A function is called for
 * it each time, and a plain array or object is copied. It may leave out keys that have defaults of their own.
 *
 * @example
 * decode({ tags: withDefault(every(String), []) }, {}); // => { tags: [] }
 */
export function withDefault<const P extends AnyPattern>(
  pattern: P,
  fallback: Fallback<P>[Once<P>],
): Built<{ anyOf: [undefined, P]; fallback: true }> & Eager<P>;
export function withDefault(pattern: unknown, ...fallback: [unknown]): unknown {
  if (!fallback.length) throw new TypeError('withDefault: expected a pattern and its default');
  provideView(viewForPredicate);
  return noted(union([undefined, pattern]), { fallback });
}

/**
 * Matches any value, or none. It decodes as `pattern` where that matches, and otherwise as `fallback`, which
 * is given as for `withDefault`.
 *
 * @example
 * decode({ page: withFallback(integer, 1) }, { page: 'last' }); // => { page: 1 }
 */
export function withFallback<const P extends AnyPattern>(
  pattern: P,
  fallback: Fallback<P>[Once<P>],
): Built<{ partial: Built<{ anyOf: [P, undefined, Wildcard] }>; rescued: P }> & Eager<P>;
export function withFallback(pattern: unknown, ...fallback: [unknown]): unknown {
  if (!fallback.length) throw new TypeError('withFallback: expected a pattern and its fallback');
  provideView(viewForPredicate);
  return noted(union([pattern, undefined, _]), { fallback, rescues: true });
}

const withoutMark = (text: string): string => (text.startsWith('\uFEFF') ? text.slice(1) : text);

const parseJson = /* @__PURE__ */ failSafe((text: string) => JSON.parse(withoutMark(text)));

/**
 * Matches a string of JSON whose value matches `pattern`, and decodes as that value.
 *
 * @example
 * match('{"id":7}')([fromJson({ id: select(Number) }), (id) => id + 1]); // => 8
 */
export function fromJson<const P extends AnyPattern>(
  pattern: P,
): Built<{ partial: StringConstructor; gives: unknown; to: P }> & Eager<P>;
export function fromJson(pattern: unknown): unknown {
  const whyNot = (text: string): string => whereJsonBreaks(withoutMark(text));
  return conversion(
    { from: String, apply: parseJson, to: pattern, syntax: 'json', whyNot },
    String,
  );
}

/**
 * `pattern`, with text read as whatever it asks for at each place: a number, a boolean, a date, a URL or
 * a list. As an object it also takes `URLSearchParams`, `FormData`, `Headers` and `process.env`,
 * with names such as `to.city` and `rows[0][qty]` for what is nested.
 *
 * @example
 * decode(fromText({ page: integer }), new URLSearchParams('page=2&utm=x')); // => { page: 2 }
 */
export function fromText<const P extends AnyPattern>(
  pattern: P,
  options?: TextOptions,
): Built<{ partial: TextInput<P>; gives: unknown; to: P }> & Wrapping<P> & Eager<P>;
export function fromText(pattern: unknown, options?: TextOptions): unknown {
  const settings = checkedOptions(options);
  let read: Reader | undefined;
  const apply = (value: unknown): unknown => (read ??= readersFor(settings).place(pattern))(value);
  const diagnose = diagnoser(settings);
  return wrapping(
    pattern,
    conversion({ from: _, apply, to: pattern, syntax: 'text', diagnose }, pattern),
  );
}
