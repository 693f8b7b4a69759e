import type { Untyped } from './build.js';
import { compose } from './compose.js';
import { getOrCreate } from './get-or-create.js';
import type { Link, Test } from './node.js';
import type { Check, Parts, Visit } from './shape.js';
import { direct } from './test.js';

/** Builds a check whose `link` is all of its test, that of `base` included. */
export function linked(
  base: unknown,
  link: Link,
  details: Pick<Check, 'expected' | 'keywords' | 'parts' | 'code'>,
): Untyped {
  return compose({ kind: 'check', base, accepts: link(direct), linked: true, link, ...details });
}

/**
 * Builds a pattern that picks, by the value, which other patterns apply to it or to its parts. Those
 * do the checking and the explaining. The notations use it for what no helper can say.
 */
export function applying<Value>(
  base: unknown,
  parts: Parts<Value>,
  keywords?: Check['keywords'],
  expected?: string,
): Untyped {
  const link: Link = (read) => {
    const inner = read(base);
    const tests = new Map<unknown, Test>();
    const visit: Visit = (pattern, value) => getOrCreate(tests, pattern, read)(value);
    return (value) => inner(value) && parts(value as Value, visit, visit);
  };
  return linked(base, link, { parts, keywords, expected });
}
