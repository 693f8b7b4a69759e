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
import type { Field } from '../engine/shape.js';
import { acceptsMissing } from '../engine/test.js';
import type { Decode } from '../plan/decoding.js';
import { chain, copiesOf, whenHot, type Hot, type Link } from '../plan/hot.js';
import { isAmong, UNDEFINED, wholeTypesOf } from '../plan/whole-types.js';
import { put } from './copies.js';
import type { Parts } from './parts.js';

interface Slot {
  readonly key: PropertyKey;
  readonly pattern: unknown;
  readonly types: number;
  readonly decode: Decode;
}

/** V8 compares with a module's own constant in place, and with an import through a call. */
const FAILED = conversion.FAILED;

/** What a key decodes to if the result is to be without it. */
const LEFT_OUT = /* @__PURE__ */ Symbol();

/** What a key that holds `undefined`, or is missing, decodes to. */
function decodeUndefined(
  { key, pattern, types, decode }: Slot,
  object: Dictionary,
  careful?: boolean,
): unknown {
  const isMissing = !(careful ? hasKey(object, key) : key in object);
  if (types & UNDEFINED) return isMissing ? LEFT_OUT : undefined;
  if (isMissing && !acceptsMissing(pattern)) return FAILED;
  const decoded = decode(undefined);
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

/** By its `hot`, a chain goes straight on into that of a nested object. */
type Chained = Decode & { hot?: Hot<Decode> };

function stepOf(slot: Slot): [PropertyKey, Step] {
  const { key, types } = slot;
  const decode = (slot.decode as Chained).hot?.(true) ?? slot.decode;
  const step: Step = (found, object) => {
    if (found === undefined) return decodeUndefined(slot, object);
    return isAmong(types, found) ? found : decode(found);
  };
  return [key, step];
}

const hasTags = (tags: readonly Field[], object: Dictionary): boolean =>
  tags.every(([key, tag]) => same(tag, object[key]));

/** Decodes the listed keys, in their order, into a new object. */
export function decodeFields(fields: readonly Field[], parts: Parts): Decode {
  // As in a test, literals go first and shield the predicates beside them.
  const tags = fields.filter(goesFirst);
  const slots = fields.map(([key, pattern]): Slot => ({
    key,
    pattern,
    types: wholeTypesOf(pattern),
    decode: parts.decoder(pattern),
  }));
  const shadows = slots.some(({ key }) => key in Object.prototype);
  const mayFit = (value: unknown): value is Dictionary =>
    isObject(value) && (!tags.length || hasTags(tags, value));
  const hot = whenHot((): Decode | undefined => {
    const first = shadows
      ? undefined
      : chain(SPARES, slots.map(stepOf), (_object, result) => result);
    return first && ((value): unknown => (mayFit(value) ? first(value, {}) : FAILED));
  });
  const decode: Chained = (value) => {
    const careful = shadows || polluted();
    const chained = !careful && hot();
    if (chained) return chained(value);
    if (!mayFit(value)) return FAILED;
    const result: Dictionary = {};
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as Slot;
      const { key } = slot;
      let found = careful ? readKey(value, key) : value[key];
      if (!isAmong(slot.types, found)) {
        found = found === undefined ? decodeUndefined(slot, value, careful) : slot.decode(found);
        if (found === FAILED) return FAILED;
        if (found === LEFT_OUT) continue;
      }
      if (careful) put(result, key, found);
      else result[key] = found;
    }
    return result;
  };
  decode.hot = hot;
  return decode;
}
