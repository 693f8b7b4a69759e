import { nodeOf, spreadOf, NODE, type Log, type Test } from './node.js';
import { isObjectPattern } from './plain.js';
import { isArray } from './values.js';

/** The names that a pattern captures, perhaps with repeats. */
export const namesOf = (pattern: unknown): readonly string[] => {
  const node = nodeOf(pattern) ?? spreadOf(pattern);
  if (node) return node.names ?? [];
  if (isArray(pattern)) return pattern.flatMap(namesOf);
  return isObjectPattern(pattern)
    ? Reflect.ownKeys(pattern).flatMap((key) =>
        namesOf(key === NODE ? pattern[NODE]?.guard : pattern[key]),
      )
    : [];
};

/** Logs an empty array for each name, and returns a test that adds each item's captures to them. */
export const collect = (names: readonly string[], test: Test, log?: Log): Test => {
  if (!log) return test;
  const lists = names.map((name): [string, unknown[]] => [name, []]);
  log.push(...lists);
  return (item) => {
    const own: Log = [];
    if (!test(item, own)) return false;
    for (const [name, list] of lists) list.push(lastOf(own, name));
    return true;
  };
};

/** What a name holds: where it was captured twice, the later value. */
export const lastOf = (log: Log, name: string): unknown => {
  let found: unknown;
  for (const entry of log) if (entry[0] === name) found = entry[1];
  return found;
};
