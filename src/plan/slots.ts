import { isArray, isObject, readKey, type Dictionary } from '../engine/inspect-value.js';
import type { Log, Test } from '../engine/node.js';
import type { TypeName } from '../engine/shape.js';
import { lacks } from '../engine/test.js';

// The loops that a prepared pattern runs over keys and items. Each serves every pattern, so a call
// from it is one that the engine cannot inline. The commonest tests are therefore made in place.

/** One closure for each type: `typeof` is fast only against a constant. */
export const TYPE_TESTS: Record<TypeName, Test> = {
  string: (value) => typeof value === 'string',
  number: (value) => typeof value === 'number',
  boolean: (value) => typeof value === 'boolean',
  bigint: (value) => typeof value === 'bigint',
  symbol: (value) => typeof value === 'symbol',
  function: (value) => typeof value === 'function',
  array: (value) => isArray(value),
  object: (value) => isObject(value),
};

const QUICK = ['string', 'number', 'boolean'] as const;

/** The number by which `passes` knows a test that it makes in place, or -1. */
export const quickOf = (test: Test): number => QUICK.findIndex((name) => TYPE_TESTS[name] === test);

/** Whether `value` passes `test`, whose `quickOf` is `quick`. */
export function passes(quick: number, test: Test, value: unknown, log?: Log): boolean {
  if (quick === 0) return typeof value === 'string';
  if (quick === 1) return typeof value === 'number';
  if (quick === 2) return typeof value === 'boolean';
  return test(value, log);
}

export interface ItemSlot {
  readonly test: Test;
  readonly quick: number;
  readonly optional: boolean;
}

export interface KeySlot extends ItemSlot {
  readonly key: PropertyKey;
  readonly pattern: unknown;
  /** Whether `undefined` is sure to fail. */
  readonly needsValue: boolean;
  /** Whether `Object.prototype` has such a key. */
  readonly shadows: boolean;
  /** The keys of a nested object pattern. */
  readonly nested: readonly KeySlot[] | undefined;
}

/** Whether a key that holds `undefined` fails without being tested. */
const isLacking = ({ key, pattern, optional, needsValue }: KeySlot, object: Dictionary): boolean =>
  !optional && (needsValue || lacks(object, key, pattern));

/** Whether `value` is an object that passes at each key. One answer of `polluted` serves all levels. */
export function passKeys(
  slots: readonly KeySlot[],
  value: unknown,
  isPolluted: boolean,
  log?: Log,
): boolean {
  if (!isObject(value)) return false;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as KeySlot;
    const found = isPolluted || slot.shadows ? readKey(value, slot.key) : value[slot.key];
    if (slot.quick >= 0) {
      if (!passes(slot.quick, slot.test, found)) return false;
    } else if (slot.nested) {
      if (!passKeys(slot.nested, found, isPolluted, log)) return false;
    } else if ((found === undefined && isLacking(slot, value)) || !slot.test(found, log)) {
      return false;
    }
  }
  return true;
}

/** Whether the items from `from` on pass one slot each. */
export function passItems(
  slots: readonly ItemSlot[],
  items: unknown[],
  from: number,
  log?: Log,
): boolean {
  for (let index = 0; index < slots.length; index++) {
    const { quick, test, optional } = slots[index] as ItemSlot;
    const there = from + index < items.length;
    if (!(there || optional) || !passes(quick, test, there ? items[from + index] : undefined, log))
      return false;
  }
  return true;
}

/** A test that `value` is an array, all of whose items pass `test`. */
export function everyItem(test: Test): Test {
  const quick = quickOf(test);
  return (value) => {
    if (!isArray(value)) return false;
    for (let index = 0; index < value.length; index++) {
      if (!passes(quick, test, value[index])) return false;
    }
    return true;
  };
}
