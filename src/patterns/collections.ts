import type { Untyped } from '../engine/build.js';
import { collect, namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { isArray, isObject, isPlain, type Dictionary } from '../engine/inspect-value.js';
import type { Log, Test } from '../engine/node.js';
import type { Shape } from '../engine/shape.js';
import type { ItemIn, MapEntry, SetMember, Values } from '../infer/call/children.js';
import type { Built, Guard } from '../infer/pattern/built.js';
import type { AnyPattern, Hinted, Placed } from '../infer/pattern/hint.js';
import type { Every, RecordOf } from '../infer/pattern/names.js';
import type { Eager } from '../infer/support/inference-control.js';
import { type, wrap } from './type.js';
import { _ } from './wildcard.js';

type Container = Extract<Shape, { kind: 'entries' }>['container'];
type Entry = [key: unknown, value: unknown];

/** A plain object, or `process.env`, which has a prototype of its own but is used as one. */
function isRecord(value: unknown): value is Dictionary {
  return (
    isObject(value) &&
    (isPlain(value) || value === (globalThis as { process?: { env?: unknown } }).process?.env)
  );
}

/** The entries of a value, if it is that kind of container. */
export function entriesOf(container: Container, value: unknown): Iterable<Entry> | false {
  if (container === 'record') return isRecord(value) && Object.entries(value);
  return value instanceof (container === 'map' ? Map : Set) && value.entries();
}

/** Whether a record's key, which has failed as a string, is how a number prints that passes. */
export function passesAsNumber(test: Test, key: unknown, log?: Log): boolean {
  if (String(Number(key)) !== key) return false;
  try {
    return test(Number(key), log);
  } catch {
    // A predicate that was written for strings has already given its answer.
    return false;
  }
}

/** A test of a record's keys: each as a string, and then as a number. */
const orAsNumber =
  (test: Test): Test =>
  (key, log) => {
    const logged = log?.length ?? 0;
    if (test(key, log)) return true;
    log?.splice(logged);
    return passesAsNumber(test, key, log);
  };

function entries(container: Container, key: unknown, value: unknown): Untyped {
  const names = namesOf([key, value]);
  return compose(
    {
      kind: 'entries',
      container,
      key,
      value,
      link: (read) => {
        const testKey = container === 'record' ? orAsNumber(read(key)) : read(key);
        const testValue = read(value);
        const testEntry: Test = (entry, log) =>
          testKey((entry as Entry)[0], log) && testValue((entry as Entry)[1], log);
        return (subject, log) => {
          const all = entriesOf(container, subject);
          if (!all) return false;
          const take = names.length ? collect(names, testEntry, log) : testEntry;
          for (const entry of all) if (!take(entry)) return false;
          return true;
        };
      },
    },
    names,
  );
}

/**
 * Matches an array whose items all match `pattern`.
 *
 * @example
 * matches(every(Number), [1, 2, 3]); // => true
 */
export function every<const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<ItemIn<Value>, P>,
): Every<P> & Placed<Value, P>;
export function every<Item>(
  guard: (value: unknown) => value is Item,
): Every<Guard<Item>> & Eager<Item>;
export function every(pattern: unknown): unknown {
  return wrap([...type(pattern as AnyPattern)]);
}

/**
 * Matches an array with an item that matches `pattern`. Captures come from the first such item.
 *
 * @example
 * match([1, 'a', 'b'])([some(bind('s', String)), (_list, { s }) => s]); // => 'a'
 */
export const some = <const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<ItemIn<Value>, P>,
): Built<{ some: P }> & Placed<Value, P> =>
  compose(
    {
      kind: 'some',
      pattern,
      link: (read) => {
        const inner = read(pattern);
        return (value, log) => {
          if (!isArray(value)) return false;
          const mark = log?.length ?? 0;
          for (const item of value) {
            if (inner(item, log)) return true;
            if (log && log.length > mark) log.length = mark;
          }
          return false;
        };
      },
    },
    namesOf(pattern),
  );

/**
 * Matches a plain or prototype-less object whose own enumerable string keys and values all match.
 * It takes `process.env` too. A key such as `'7'` that fails as a string is tried as a number.
 *
 * @example
 * matches(record(String, Number), { apples: 3 }); // => true
 */
export const record = <
  const Key extends AnyPattern,
  const P extends AnyPattern = never,
  Value = unknown,
>(
  key: Key,
  value: Hinted<Values<Value, never>, P>,
): RecordOf<Key, P> & Placed<Value, P> => entries('record', key, value);

/**
 * Matches a `Map` whose keys and values all match.
 *
 * @example
 * matches(mapOf(String, Number), new Map([['apples', 3]])); // => true
 */
export const mapOf = <
  const Key extends AnyPattern = never,
  const P extends AnyPattern = never,
  Value = unknown,
>(
  key: Hinted<MapEntry<Value>[0], Key>,
  value: Hinted<MapEntry<Value>[1], P>,
): Built<{ map: [Key, P] }> & Placed<Value, P> => entries('map', key, value);

/**
 * Matches a `Set` whose members all match.
 *
 * @example
 * matches(setOf(String), new Set(['a', 1])); // => false
 */
export const setOf = <const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<SetMember<Value>, P>,
): Built<{ set: P }> & Placed<Value, P> => entries('set', _, pattern);
