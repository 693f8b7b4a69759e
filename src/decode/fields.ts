import * as conversion from '../engine/conversion.js';
import { goesFirst } from '../engine/describe.js';
import {
  hasKey,
  isObject,
  polluted,
  readKey,
  same,
  type Dictionary,
} from '../engine/inspect-value.js';
import type { Test } from '../engine/node.js';
import type { Field } from '../engine/shape.js';
import { acceptsMissing } from '../engine/test.js';
import type { Backend, Decode, DecodedField } from '../plan/decoding.js';
import { chain, copiesOf, whenHot, type Hot, type Link } from '../plan/hot.js';
import { passes, quickOf } from '../plan/type-tests.js';
import { put } from './copies.js';

interface Slot {
  readonly key: PropertyKey;
  readonly pattern: unknown;
  readonly test: Test;
  readonly quick: number;
  /** Left out where the value decodes as itself, so that `test` is enough. */
  readonly build: Decode | undefined;
}

/** V8 compares with a module's own constant in place, and with an import through a call. */
const FAILED = conversion.FAILED;

/** What a key decodes to if the result is to be without it. */
const LEFT_OUT = /* @__PURE__ */ Symbol();

/** What a key that holds `undefined`, or is missing, decodes to. */
function decodeUndefined({ key, pattern, test, build }: Slot, object: Dictionary): unknown {
  const isMissing = !hasKey(object, key);
  if (isMissing && !acceptsMissing(pattern)) return FAILED;
  const decoded = build ? build(undefined) : test(undefined) ? undefined : FAILED;
  return isMissing && decoded === undefined ? LEFT_OUT : decoded;
}

type Step = (found: unknown, object: Dictionary) => unknown;
type Chain = (object: Dictionary, result: Dictionary) => unknown;

const SPARES = /* @__PURE__ */ copiesOf<Link<Step, Chain>>(
  128,
  (key, step, next) =>
    (object, result): unknown => {
      const decoded = step(object[key], object);
      if (decoded === FAILED) return FAILED;
      if (decoded !== LEFT_OUT) result[key] = decoded;
      return next(object, result);
    },
);

/** By these, a chain goes straight on into that of a nested object. */
const chains = /* @__PURE__ */ new WeakMap<Decode, Hot<Decode>>();

function stepOf(slot: Slot): [PropertyKey, Step] {
  const { key, test } = slot;
  const build = slot.build && (chains.get(slot.build)?.(true) ?? slot.build);
  const step: Step = (found, object) => {
    if (found === undefined) return decodeUndefined(slot, object);
    return build ? build(found) : test(found) ? found : FAILED;
  };
  return [key, step];
}

const hasTags = (tags: readonly Field[], object: Dictionary): boolean =>
  tags.every(([key, tag]) => same(tag, object[key]));

/** Decodes the listed keys, in their order, into a new object. */
export function decodeFields(fields: readonly DecodedField[], backend: Backend): Decode {
  // As in a test, literals go first and shield the predicates beside them.
  const tags = fields.map(({ key, pattern }): Field => [key, pattern]).filter(goesFirst);
  const slots = fields.map(({ key, pattern, decode: build }): Slot => {
    const test = backend.test(pattern);
    return { key, pattern, test, quick: quickOf(test), build };
  });
  const shadows = slots.some(({ key }) => key in Object.prototype);
  const mayFit = (value: unknown): value is Dictionary =>
    isObject(value) && (!tags.length || hasTags(tags, value));
  const hot = whenHot((): Decode | undefined => {
    const first = shadows
      ? undefined
      : chain(SPARES, slots.map(stepOf), (_object, result) => result);
    return first && ((value): unknown => (mayFit(value) ? first(value, {}) : FAILED));
  });
  const decode: Decode = (value) => {
    const careful = shadows || polluted();
    const chained = !careful && hot();
    if (chained) return chained(value);
    if (!mayFit(value)) return FAILED;
    const result: Dictionary = {};
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as Slot;
      const { key, test, quick, build } = slot;
      let found = careful ? readKey(value, key) : value[key];
      if (found === undefined) found = decodeUndefined(slot, value);
      else if (build) found = build(found);
      else if (!passes(quick, test, found)) return FAILED;
      if (found === FAILED) return FAILED;
      if (found === LEFT_OUT) continue;
      if (careful) put(result, key, found);
      else result[key] = found;
    }
    return result;
  };
  chains.set(decode, hot);
  return decode;
}
