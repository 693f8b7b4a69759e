import { isArray, same } from '../../engine/inspect-value.js';
import type { Test } from '../../engine/node.js';
import { readPath, tagsOf } from '../../plan/find-tags.js';
import { lightTest } from '../../plan/type-tests.js';
import { asksOf } from './asks.js';
import { isFile } from './forms.js';
import { isGroup } from './names.js';
import type { Reader } from './read-object.js';

interface Reading {
  readonly pattern: unknown;
  readonly test: Test;
  readonly result: unknown;
}

const hasItsTags = ({ pattern, result }: Reading): boolean =>
  tagsOf(pattern, true).every(({ path, values }) => values.includes(readPath(result, path)));

const listsFirst = (left: Reading, right: Reading): number =>
  Number(isArray(right.result)) - Number(isArray(left.result));

/**
 * A value that an alternative takes as it is stays so. Otherwise the first that takes it once read
 * decides, or, for the sake of the message, the first whose tags fit.
 */
export function readUnion(
  patterns: readonly unknown[],
  readerOf: (pattern: unknown) => Reader | undefined,
): Reader | undefined {
  const options = patterns
    .filter((pattern) => pattern !== undefined && pattern !== null)
    .map((pattern) => ({ pattern, read: readerOf(pattern), test: lightTest(pattern) }));
  if (options.length === 1 || !options.some(({ read }) => read)) return options[0]?.read;
  /** The text being read, if one is. A recursive list that takes it as its one item leads back here. */
  let lone: { value: unknown; isBack?: boolean } | undefined;

  return (value) => {
    const outer = lone;
    const isBack = !!outer && outer.value === value;
    if (isBack) outer.isBack = true;
    const own = typeof value === 'string' || isFile(value) ? { value, isBack: false } : undefined;
    const readings: Reading[] = [];
    lone = own;
    try {
      for (const { pattern, read, test } of options) {
        if (isBack && asksOf(pattern).includes('array')) continue;
        const result = read ? read(value) : value;
        // A group was never meant as it is, so there the order alone decides.
        if (!same(result, value) || isGroup(value)) readings.push({ pattern, test, result });
        else if (test(value)) return value;
      }
    } finally {
      lone = outer;
    }
    // Two values are a list before they are a box and its twin, and a leaf needs no list around it.
    if (isArray(value)) readings.sort(listsFirst);
    if (own?.isBack) readings.sort((left, right) => listsFirst(right, left));
    const best =
      readings.find(({ test, result }) => test(result)) ?? readings.find(hasItsTags) ?? readings[0];
    return best ? best.result : value;
  };
}
