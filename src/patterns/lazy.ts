import { compose } from '../engine/compose.js';
import type { Test } from '../engine/node.js';
import { testOnce } from '../engine/recursion.js';
import type { Built } from '../infer/pattern/built.js';
import type { Eager } from '../infer/support/inference-control.js';

/**
 * A pattern that refers to itself. `get` is called once, on first use, and `Type` is taken on trust.
 * It captures nothing, and follows data up to 512 levels deep.
 *
 * @example
 * interface Tree { children: Tree[] }
 * const tree = lazy<Tree>(() => ({ children: every(tree) }));
 * tree({ children: [{ children: [] }] }); // => true
 */
export function lazy<Type = unknown>(
  // With a signature here, the pattern could not mention its own variable without an annotation.
  get: CallableFunction,
): Built<{ type: Type }> & Eager<Type>;
/** For a pattern that converts: it matches an `Input`, and decodes it as an `Output`. */
export function lazy<Input, Output>(
  get: CallableFunction,
): Built<{ type: Input; decoded: Output }> & Eager<Input>;
export function lazy(get: CallableFunction): unknown {
  if (typeof get !== 'function') throw new TypeError('lazy: expected a function');
  // In a box, because `undefined` is a pattern too.
  let resolved: { pattern: unknown } | undefined;
  const resolve = (): unknown => {
    resolved ??= { pattern: (get as () => unknown)() };
    return resolved.pattern;
  };
  return compose({
    kind: 'lazy',
    resolve,
    link: (read) => {
      let inner: Test | undefined;
      return (value) => {
        inner ??= read(resolve());
        return testOnce(resolve, inner, value);
      };
    },
  });
}
