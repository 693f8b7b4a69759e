import { describe } from '../../engine/describe.js';
import { getOrCreate } from '../../engine/get-or-create.js';
import { isArray, isObject, same } from '../../engine/inspect-value.js';
import { nodeOf, spreadOf, type Node } from '../../engine/node.js';
import type { Shape } from '../../engine/shape.js';
import { entriesOf } from '../../patterns/collections.js';
import { refine } from '../../patterns/when.js';
import { union } from '../../patterns/logic.js';
import { _ } from '../../patterns/wildcard.js';
import { readPath, tagsOf } from '../../plan/find-tags.js';
import { prepare } from '../../plan/prepare.js';
import { recursively } from '../once.js';
import { sharing } from '../share-items.js';
import { asksOf } from './asks.js';
import { isBlank, isFile, originOf } from './forms.js';
import { readObject, standIn, type Reader } from './read-object.js';
import { scalarOf, SCALARS } from './scalars.js';

export type { Reader };

// A reader only prepares a value for its pattern, which then has the last word. Text that cannot be
// read is left as it is, to fail there.

/** The reader of a whole value, a key or an item. It gives `undefined` for a blank that is not wanted. */
export function textReader(pattern: unknown): Reader {
  const read = readerOf(pattern);
  const test = prepare(pattern);
  return (value) => {
    if (value === undefined) return value;
    if (!isBlank(value)) return read ? read(value) : value;
    if (test(typeof value === 'string' ? value : '')) return value;
    const list = read?.(value);
    return isArray(list) && list[0] === value && test(list) ? list : undefined;
  };
}

/** In a box, because `undefined` is an answer too. */
const prepared = /* @__PURE__ */ new WeakMap<Node, [Reader | undefined]>();

/** It is `undefined` where a pattern asks for nothing that text is read as. */
function readerOf(pattern: unknown): Reader | undefined {
  const node = nodeOf(pattern);
  if (!node) return readerOfShape(describe(pattern));
  return getOrCreate(prepared, node, (): [Reader | undefined] => [
    readerOfShape(describe(pattern)),
  ])[0];
}

function readerOfShape(shape: Shape): Reader | undefined {
  const scalar = scalarOf(shape);
  if (scalar) {
    const read = SCALARS[scalar];
    return (value) => (typeof value === 'string' ? (read(value.trim()) ?? value) : value);
  }
  switch (shape.kind) {
    case 'type':
      if (shape.name === 'array') return asList;
      return shape.name === 'object' ? readObject([], textReader) : undefined;
    case 'object':
      return readObject(shape.fields, textReader, shape.rest && textReader(shape.rest.guard));
    case 'array':
      return readArray(shape.items);
    case 'some':
      return readSome(shape.pattern);
    case 'entries':
      return shape.container === 'record' ? readRecord(shape.value) : readCollection(shape);
    case 'anyOf':
      return readUnion(shape.patterns);
    case 'allOf':
      return readAll(shape.patterns);
    case 'bind':
      return readerOf(shape.pattern);
    case 'check':
      return readerOf(shape.base);
    case 'convert':
      return readerOf(shape.from);
    case 'lazy':
      return recursively(() => readerOf(shape.resolve()) ?? ((value): unknown => value));
    default:
      return undefined;
  }
}

const asList: Reader = (value) => (typeof value === 'string' || isFile(value) ? [value] : value);

/** Every item read, in `items` itself if that changes none. */
function readEach(items: unknown[], read: (item: unknown, index: number) => unknown): unknown[] {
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
function whenRead(pattern: unknown): unknown {
  const [read, test] = [textReader(pattern), prepare(pattern)];
  const loosened = refine(_, (value) => test(read(value)), {});
  return nodeOf(pattern)?.optional ? union([undefined, loosened]) : loosened;
}

function readArray(patterns: readonly unknown[]): Reader {
  const readers = patterns.map((pattern) => textReader(spreadOf(pattern)?.guard ?? pattern));
  const only = patterns.length === 1 && spreadOf(patterns[0]) && readers[0];
  const share = sharing(patterns, whenRead);
  return (value) => {
    const items = asList(value);
    if (!isArray(items)) return value;
    if (only) return readEach(items, only);
    const takers = share(items);
    if (!takers) return items;
    return readEach(items, (item, index) => (readers[takers[index] as number] as Reader)(item));
  };
}

/** Only the item that is looked for is read. */
function readSome(pattern: unknown): Reader {
  const [read, test] = [textReader(pattern), prepare(pattern)];
  return (value) => {
    const items = asList(value);
    if (!isArray(items) || items.some((item) => test(item))) return items;
    const at = items.findIndex((item) => test(read(item)));
    return at < 0 ? items : items.map((item, index) => (index === at ? read(item) : item));
  };
}

function readRecord(pattern: unknown): Reader {
  const read = readObject([], textReader, textReader(pattern));
  return (value) =>
    isObject(value) && (originOf(value) || entriesOf('record', value)) ? read(value) : value;
}

function readCollection({ container, key, value }: Extract<Shape, { kind: 'entries' }>): Reader {
  const readEntry = readArray([container === 'map' ? key : value, value]);
  return (collection) => {
    const entries = [...(entriesOf(container, collection) || [])];
    const read = readEach(entries, readEntry) as typeof entries;
    if (read === entries) return collection;
    return container === 'map' ? new Map(read) : new Set(read.map(([member]) => member));
  };
}

function readAll(patterns: readonly unknown[]): Reader | undefined {
  const readers = patterns.map(readerOf).filter((read) => !!read);
  if (readers.length < 2) return readers[0];
  let asksObject: boolean | undefined;
  return (value) => {
    asksObject ??= patterns.some((pattern) => asksOf(pattern).includes('object'));
    return readers.reduce((soFar, read) => read(soFar), asksObject ? standIn(value) : value);
  };
}

/**
 * A value that an alternative takes as it is stays so. Otherwise the first that takes it once read
 * decides, or, for the sake of the message, the first whose tags fit.
 */
function readUnion(patterns: readonly unknown[]): Reader | undefined {
  const options = patterns
    .filter((pattern) => pattern !== undefined && pattern !== null)
    .map((pattern) => ({ pattern, read: readerOf(pattern), test: prepare(pattern) }));
  if (options.length === 1 || !options.some(({ read }) => read)) return options[0]?.read;
  return (value) => {
    const changed: ((typeof options)[number] & { result: unknown })[] = [];
    for (const option of options) {
      const result = option.read ? option.read(value) : value;
      if (!same(result, value)) changed.push({ ...option, result });
      else if (option.test(value)) return value;
    }
    const best =
      changed.find(({ test, result }) => test(result)) ??
      changed.find(({ pattern, result }) =>
        tagsOf(pattern, true).every(({ path, values }) => values.includes(readPath(result, path))),
      ) ??
      changed[0];
    return best ? best.result : value;
  };
}
