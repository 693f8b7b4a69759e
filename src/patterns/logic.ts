import { spread, type Markable, type Untyped } from '../engine/build.js';
import { namesOf, namesOfAny } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { isOptional, NODE } from '../engine/node.js';
import type { Built } from '../infer/pattern/built.js';
import type { AnyPattern, EachHinted, Hinted, Placed } from '../infer/pattern/hint.js';
import type { AnyOf, Nullable, Optional } from '../infer/pattern/names.js';

/**
 * A union of literals, which an inline match builds afresh on each call. It does the work of `build`
 * itself: shared by every helper, that would double the time of such a match.
 */
function literals(patterns: readonly unknown[]): Untyped {
  const test: Markable = (value) => patterns.includes(value);
  test[NODE] = {
    kind: 'anyOf',
    patterns,
    optional: patterns.some(isOptional),
    link: (): Markable => test,
    test,
    guard: test,
    spread,
  };
  test[Symbol.iterator] = spread;
  return test as Untyped;
}

/** `anyOf` for a list of any length. */
export const union = (patterns: readonly unknown[]): Untyped => {
  if (patterns.every(isPrimitive)) return literals(patterns);
  const names = namesOfAny(patterns);
  return compose(
    {
      kind: 'anyOf',
      patterns,
      optional: patterns.some(isOptional),
      delegates: patterns,
      link: (read) => {
        const tests = patterns.map(read);
        return (value, log) => {
          for (const test of tests) {
            // Blanking every name hides whatever a failed alternative captured.
            if (log) for (const name of names) log.push([name, undefined]);
            if (test(value, log)) return true;
          }
          return false;
        };
      },
    },
    names,
  );
};

/** `allOf` for a list of any length. */
export const intersection = (patterns: readonly unknown[]): Untyped =>
  compose(
    {
      kind: 'allOf',
      patterns,
      link: (read) => {
        const tests = patterns.map(read);
        return (value, log) => {
          for (const test of tests) if (!test(value, log)) return false;
          return true;
        };
      },
    },
    namesOf(patterns),
  );

/**
 * Matches what any of the patterns matches. They are tried in order.
 *
 * @example
 * matches(anyOf('GET', 'HEAD'), 'HEAD'); // => true
 */
export const anyOf = <const Patterns extends readonly AnyPattern[] = never, Value = unknown>(
  ...patterns: EachHinted<Value, Patterns>
): AnyOf<Patterns> & Placed<Value, Patterns> => union(patterns);

/**
 * Matches what all of the patterns match. They are tried in order, up to the first that fails.
 *
 * @example
 * matches(allOf(integer, gt(0)), 3); // => true
 */
export const allOf = <const Patterns extends readonly AnyPattern[] = never, Value = unknown>(
  ...patterns: EachHinted<Value, Patterns>
): Built<{ allOf: Patterns }> & Placed<Value, Patterns> => intersection(patterns);

/**
 * Matches what `pattern` does not. It captures nothing.
 *
 * @example
 * ['a', null].filter(not(null)); // => ['a']
 */
export const not = <const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Value, P>,
): Built<{ not: P }> & Placed<Value, P> =>
  compose({
    kind: 'not',
    pattern,
    link: (read) => {
      const inner = read(pattern);
      return (value) => !inner(value);
    },
  });

/**
 * Matches `undefined`, a missing key, a missing last item, or what `pattern` matches.
 *
 * @example
 * matches({ age: optional(Number) }, {}); // => true
 */
export const optional = <const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Exclude<Value, undefined>, P>,
): Optional<P> & Placed<Value, P> => union([undefined, pattern]);

/**
 * Matches `null`, or what `pattern` matches.
 *
 * @example
 * matches({ email: nullable(String) }, { email: null }); // => true
 */
export const nullable = <const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Exclude<Value, null>, P>,
): Nullable<P> & Placed<Value, P> => union([null, pattern]);

/**
 * Matches `null`, or what `optional(pattern)` matches.
 *
 * @example
 * [null, undefined, 'a', 1].filter(nullish(String)); // => [null, undefined, 'a']
 */
export const nullish = <const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Exclude<Value, null | undefined>, P>,
): Built<{ anyOf: [undefined, null, P] }> & Placed<Value, P> => union([undefined, null, pattern]);
