import { isObjectPattern, listedKeys } from './inspect-pattern.js';
import { isArray, isPrimitive } from './inspect-value.js';
import { NODE, SELECTED, spreadOf, type Log, type Marked, type Name, type Test } from './node.js';

/**
 * The names that a pattern captures, added to `names`. Helpers call it each time they are built. It
 * refuses a second selection, which could only hide the first.
 */
export const namesOf = (pattern: unknown, names: Name[] = []): Name[] => {
  if (isPrimitive(pattern)) return names;
  const node = (pattern as Marked)[NODE] ?? spreadOf(pattern);
  if (isArray(pattern)) for (const item of pattern) namesOf(item, names);
  else if (isObjectPattern(pattern) && !spreadOf(pattern)) {
    for (const key of listedKeys(pattern)) namesOf(pattern[key], names);
  }
  for (const name of node?.names ?? []) {
    if (!names.includes(name)) names.push(name);
    else if (name === SELECTED) throw new TypeError('A case has two selects');
  }
  return names;
};

/** The names that alternatives capture. Each of them may select. */
export const namesOfAny = (patterns: readonly unknown[]): Name[] => [
  ...new Set(patterns.flatMap((pattern) => namesOf(pattern))),
];

/** Logs an empty array for each name, and returns a test that adds each item's captures to them. */
export const collect = (names: readonly Name[], test: Test, log?: Log): Test => {
  if (!log) return test;
  const lists = names.map((name) => {
    const entry: [Name, unknown[]] = [name, []];
    log.push(entry);
    return entry;
  });
  return (item) => {
    const own: Log = [];
    if (!test(item, own)) return false;
    for (const list of lists) list[1].push(lastOf(own, list[0]));
    return true;
  };
};

/** What a name holds: where it was captured twice, the later value. */
export const lastOf = (log: Log, name: Name): unknown => {
  let found: unknown;
  for (const entry of log) if (entry[0] === name) found = entry[1];
  return found;
};
