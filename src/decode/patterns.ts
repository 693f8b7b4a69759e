import type { Untyped } from '../engine/build.js';
import { namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { FAILED, provideView } from '../engine/conversion.js';
import { isOptional } from '../engine/node.js';
import { concernsRecursion } from '../engine/recursion.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Conversion } from '../engine/shape.js';
import type { TextInput } from '../infer/decode/as-text.js';
import type { Fallback } from '../infer/decode/fallback.js';
import type { Infer } from '../infer/narrow/from-unknown.js';
import type { Built, Wildcard } from '../infer/pattern/built.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import type { Eager, Once } from '../infer/support/inference-control.js';
import { union } from '../patterns/logic.js';
import { noted } from '../patterns/noted.js';
import { _ } from '../patterns/wildcard.js';
import { viewForPredicate } from './prepare-decoder.js';
import { diagnose } from './text/diagnose.js';
import { textReader, type Reader } from './text/prepare-reader.js';

/** Builds a conversion. `delegate` is the pattern that is asked about a missing key. */
function converting(conversion: Omit<Conversion, 'kind'>, delegate: unknown): Untyped {
  const { from, apply, to, syntax } = conversion;
  provideView(viewForPredicate);
  return compose(
    {
      kind: 'convert',
      ...conversion,
      optional: syntax === 'text' && isOptional(to),
      delegates: [delegate],
      link: (read) => {
        const [before, after] = [read(from), read(to)];
        return (value, log) => {
          if (!before(value, log)) return false;
          const converted = apply(value);
          return converted !== FAILED && after(converted, log);
        };
      },
    },
    namesOf([from, to]),
  );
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

/**
 * Matches a value that matches `from`, if what `fn` makes of it matches `to`. That is what it decodes
 * to, and what the captures in `to` see. If `fn` throws, the value does not match.
 *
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
  if (typeof fn !== 'function') throw new TypeError('convert: the conversion must be a function');
  const attempt = failSafe(fn);
  const apply = (value: unknown): unknown => refusePromise(attempt(value));
  return converting({ from, apply, to: given.length ? given[0] : _ }, from);
}

/**
 * `optional(pattern)`, which decodes a missing key or `undefined` as `fallback`. A function is called for
 * it each time, and a plain array or object is copied.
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

const parseJson = /* @__PURE__ */ failSafe((text: string) =>
  JSON.parse(text.startsWith('\uFEFF') ? text.slice(1) : text),
);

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
  return converting({ from: String, apply: parseJson, to: pattern, syntax: 'json' }, String);
}

/**
 * `pattern`, with text read as whatever it asks for at each place: a number, a boolean, a date, a URL or
 * a list. As an object it also takes `URLSearchParams`, `FormData`, `Headers` and `process.env`.
 *
 * @example
 * decode(fromText({ page: integer }), new URLSearchParams('page=2&utm=x')); // => { page: 2 }
 */
export function fromText<const P extends AnyPattern>(
  pattern: P,
): Built<{ partial: TextInput<P>; gives: unknown; to: P }> & Eager<P>;
export function fromText(pattern: unknown): unknown {
  let read: Reader | undefined;
  const apply = (value: unknown): unknown => (read ??= textReader(pattern))(value);
  return converting({ from: _, apply, to: pattern, syntax: 'text', diagnose }, pattern);
}
