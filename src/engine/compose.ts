import { build, type Untyped } from './build.js';
import { collect } from './captures.js';
import type { Description, Test } from './node.js';
import { direct } from './test.js';

/** Builds a pattern that captures `names`, if it is given any. */
export const compose = (description: Description, names?: readonly string[]): Untyped => {
  if (names?.length) {
    description.names = names;
    description.collect = (test, log): Test => collect(names, test, log);
  }
  return build(description, description.link(direct));
};
