import { inTestOrder, needsValue } from '../engine/describe.js';
import { isObject, polluted, readKey, type Dictionary } from '../engine/inspect-value.js';
import { isOptional, type Log, type Test } from '../engine/node.js';
import type { Field } from '../engine/shape.js';
import { lacks } from '../engine/test.js';
import { chain, copiesOf, whenHot, type Link } from './hot.js';
import { passes, quickOf } from './type-tests.js';

interface Slot {
  readonly key: PropertyKey;
  readonly pattern: unknown;
  readonly test: Test;
  readonly quick: number;
  readonly optional: boolean;
  /** Whether `undefined` is sure to fail. */
  readonly needsValue: boolean;
}

/** Whether a key that holds `undefined` fails without being tested. */
const isLacking = (slot: Slot, object: Dictionary): boolean =>
  !slot.optional && (slot.needsValue || lacks(object, slot.key, slot.pattern));

type Step = (found: unknown, log: Log | undefined, object: Dictionary) => boolean;
type Chain = (object: Dictionary, log?: Log) => boolean;

const SPARES = /* @__PURE__ */ copiesOf<Link<Step, Chain>>(
  128,
  (key, step, next) =>
    (object, log): boolean =>
      step(object[key], log, object) && next(object, log),
);

function stepOf(slot: Slot): [PropertyKey, Step] {
  const { key, test } = slot;
  const step: Step = (found, log, object) =>
    !(found === undefined && isLacking(slot, object)) && test(found, log);
  return [key, slot.quick < 0 ? step : test];
}

/** The test of an object pattern that has no spread. */
export function prepareObject(fields: readonly Field[], prepare: (pattern: unknown) => Test): Test {
  const slots = inTestOrder(fields).map(([key, pattern]): Slot => {
    const test = prepare(pattern);
    return {
      key,
      pattern,
      test,
      quick: quickOf(test),
      optional: !!isOptional(pattern),
      needsValue: needsValue(pattern),
    };
  });
  const shadows = slots.some(({ key }) => key in Object.prototype);
  const hot = whenHot(() => chain(SPARES, slots.map(stepOf), () => true));
  return (value, log) => {
    if (!isObject(value)) return false;
    const careful = shadows || polluted();
    const chained = !careful && hot();
    if (chained) return chained(value, log);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as Slot;
      const found = careful ? readKey(value, slot.key) : value[slot.key];
      if (found === undefined && isLacking(slot, value)) return false;
      if (!passes(slot.quick, slot.test, found, log)) return false;
    }
    return true;
  };
}
