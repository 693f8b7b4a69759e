import { namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { isOptional } from '../engine/node.js';
import type { Built, Wildcard } from '../infer/pattern/built.js';
import type { AnyPattern, Hinted, Placed } from '../infer/pattern/hint.js';
import type { Eager } from '../infer/support/inference-control.js';
import { _ } from './wildcard.js';

/**
 * Matches what `pattern` matches (by default anything), and captures the value as `name`.
 *
 * @example
 * match([1, 2, 3])([[bind('head'), ...bind('tail')], (_list, { tail }) => tail]); // => [2, 3]
 */
export function bind<Name extends string>(
  name: Name,
): Built<{ bind: Name; pattern: Wildcard }> & Eager<Name>;
export function bind<Name extends string, const P extends AnyPattern = never, Value = unknown>(
  name: Name,
  pattern: Hinted<Value, P>,
): Built<{ bind: Name; pattern: P }> & Placed<Value, P>;
export function bind(name: string, ...given: unknown[]): unknown {
  if (typeof name !== 'string') throw new TypeError('bind: the name must be a string');
  const pattern = given.length ? given[0] : _;
  return compose(
    {
      kind: 'bind',
      name,
      pattern,
      optional: isOptional(pattern),
      delegates: [pattern],
      link: (read) => {
        const inner = read(pattern);
        return (value, log) => {
          if (!inner(value, log)) return false;
          log?.push([name, value]);
          return true;
        };
      },
    },
    namesOf(pattern, [name]),
  );
}
