import { build, type Untyped } from './build.js';
import { collect } from './captures.js';
import type { Behaviour, BuiltShape, Log, Test } from './node.js';
import { direct } from './test.js';

/** Builds a pattern that captures `names`, which are by default none. */
export const compose = (
  description: BuiltShape & Behaviour,
  names: readonly string[] = [],
): Untyped => {
  if (names.length) {
    Object.assign(description, {
      names: [...new Set(names)],
      collect: (test: Test, log?: Log) => collect(description.names as string[], test, log),
    });
  }
  return build(description, description.link(direct));
};
