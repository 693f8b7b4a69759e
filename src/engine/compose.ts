import { build, type Untyped } from './build.js';
import { collect } from './captures.js';
import type { Description, Name, Test } from './node.js';
import { direct } from './test.js';

/** Builds a pattern that captures `names`, if it is given any. */
export const compose = (description: Description, names?: readonly Name[]): Untyped => {
  if (names?.length) {
    description.names = names;
    description.collect = (test, log): Test => collect(names, test, log);
  }
  // The link waits for the first value, as an inline match builds many patterns that it never reaches.
  let test: Test | undefined;
  return build(description, (value, log) => {
    test ??= description.link(direct);
    return test(value, log);
  });
};
