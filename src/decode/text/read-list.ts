import { isArray, isObject, same } from '../../engine/inspect-value.js';
import { nodeOf, spreadOf } from '../../engine/node.js';
import { union } from '../../patterns/logic.js';
import { refine } from '../../patterns/when.js';
import { _ } from '../../patterns/wildcard.js';
import { lightTest } from '../../plan/type-tests.js';
import { isPlainObject } from '../copies.js';
import { sharing } from '../share-items.js';
import { isFile, originOf } from './forms.js';
import { isClash, itemsOf } from './names.js';
import { branchesIn, standIn, type Reader } from './read-object.js';

/** Gives the reader of a whole value, a key or an item. */
type Place = (pattern: unknown) => Reader;

/** One text or file is a list of one, and fields that have indexes for names are their items. */
export const asList: Reader = (value) => {
  if (typeof value === 'string' || isFile(value)) return [value];
  // In `a=1&a[]=2`, both are items.
  if (isClash(value)) {
    const others = asList(value.at(-1));
    return isArray(others) ? value.slice(0, -1).concat(others) : value;
  }
  const isForm = isObject(value) && originOf(value) === 'form';
  const fields = isForm ? standIn(value) : value;
  if (!isPlainObject(fields) || !(isForm || Object.keys(fields).length)) return value;
  return itemsOf(fields, branchesIn(fields, [])) ?? value;
};

/** Every item read, in `items` itself if that changes none. */
export function readEach(
  items: unknown[],
  read: (item: unknown, index: number) => unknown,
): unknown[] {
  let result = items;
  for (let index = 0; index < items.length; index++) {
    const next = read(items[index], index);
    if (same(next, items[index])) continue;
    if (result === items) result = [...items];
    result[index] = next;
  }
  return result;
}

/** Matches what `pattern` does once its text has been read. */
function whenRead(pattern: unknown, place: Place): unknown {
  const [read, test] = [place(pattern), lightTest(pattern)];
  const loosened = refine(_, (value) => test(read(value)), {});
  return nodeOf(pattern)?.optional ? union([undefined, loosened]) : loosened;
}

export function readArray(patterns: readonly unknown[], place: Place): Reader {
  const readers = patterns.map((pattern) => place(spreadOf(pattern)?.guard ?? pattern));
  const only = patterns.length === 1 && spreadOf(patterns[0]) && readers[0];
  const share = sharing(patterns, (pattern) => whenRead(pattern, place));
  return (value) => {
    const items = asList(value);
    if (!isArray(items) || isClash(items)) return value;
    // Some frameworks leave holes where a form skips an index.
    if (only) return readEach(items.includes(undefined) ? withoutHoles(items) : items, only);
    const takers = share(items);
    if (!takers) return items;
    return readEach(items, (item, index) => (readers[takers[index] as number] as Reader)(item));
  };
}

function withoutHoles(items: unknown[]): unknown[] {
  const present = Object.values(items);
  return present.length < items.length ? present : items;
}

/** Only the item that is looked for is read. */
export function readSome(pattern: unknown, place: Place): Reader {
  const [read, test] = [place(pattern), lightTest(pattern)];
  return (value) => {
    const items = asList(value);
    if (!isArray(items) || items.some((item) => test(item))) return items;
    const at = items.findIndex((item) => test(read(item)));
    return at < 0 ? items : items.map((item, index) => (index === at ? read(item) : item));
  };
}
