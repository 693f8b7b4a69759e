import { build } from '../engine/build.js';
import { describe, inTestOrder, needsValue } from '../engine/describe.js';
import { getOrCreate } from '../engine/get-or-create.js';
import {
  isArray,
  isObject,
  isPrimitive,
  polluted,
  readKey,
  same,
} from '../engine/inspect-value.js';
import {
  isOptional,
  NODE,
  nodeOf,
  SPREAD,
  spreadOf,
  type Log,
  type Node,
  type Test,
} from '../engine/node.js';
import type { Field, Shape, TypeName } from '../engine/shape.js';
import { direct, lacks } from '../engine/test.js';
import { layoutOf } from './array-layout.js';
import { selector } from './candidates.js';

/** One closure for each type: `typeof` is fast only against a constant. */
const TYPE_TESTS: Record<TypeName, Test> = {
  string: (value) => typeof value === 'string',
  number: (value) => typeof value === 'number',
  boolean: (value) => typeof value === 'boolean',
  bigint: (value) => typeof value === 'bigint',
  symbol: (value) => typeof value === 'symbol',
  function: (value) => typeof value === 'function',
  array: (value) => isArray(value),
  object: (value) => isObject(value),
};

/** From this many alternatives, looking one up by its tag beats trying each. */
const WIDE = 5;

/** A helper is prepared once, however often it is used. That also ties the knot of a `lazy`. */
const prepared = /* @__PURE__ */ new WeakMap<Node, Test>();

/** A test for reuse: what `test` decides on every call is decided here once, in closures. */
export function prepare(pattern: unknown): Test {
  const node = nodeOf(pattern);
  return node ? getOrCreate(prepared, node, prepareNode) : prepareShape(pattern, describe(pattern));
}

function prepareNode(node: Node): Test {
  if (node.kind !== 'anyOf' || node.names || node.patterns.length < WIDE) return node.link(prepare);
  const candidates = selector(node.patterns, prepare);
  return (value) => {
    for (const test of candidates(value)) if (test(value)) return true;
    return false;
  };
}

function prepareShape(pattern: unknown, shape: Shape): Test {
  switch (shape.kind) {
    case 'literal':
      return (value) => same(pattern, value);
    case 'type':
      return TYPE_TESTS[shape.name];
    case 'object':
      return shape.rest ? prepareWithRest(shape.fields, shape.rest) : prepareObject(shape.fields);
    case 'array':
      return prepareArray(shape.items);
    case 'check': {
      const base = prepare(shape.base);
      const { accepts } = shape;
      return (value) => base(value) && !!accepts(value as never);
    }
    default:
      return direct(pattern);
  }
}

/** A key or an item. */
interface Slot {
  readonly test: Test;
  /** The index of `test` in `QUICK`, or -1. */
  readonly quick: number;
  readonly optional: boolean;
}

const QUICK = ['string', 'number', 'boolean'] as const;

const slotOf = (pattern: unknown, optional: unknown): Slot => slotFor(prepare(pattern), optional);

function slotFor(test: Test, optional: unknown): Slot {
  const quick = QUICK.findIndex((name) => TYPE_TESTS[name] === test);
  return { test, quick, optional: !!optional };
}

/** Makes the commonest tests in place, which saves the loop around it a call for each. */
function passes({ quick, test }: Slot, value: unknown, log?: Log): boolean {
  if (quick === 0) return typeof value === 'string';
  if (quick === 1) return typeof value === 'number';
  if (quick === 2) return typeof value === 'boolean';
  return test(value, log);
}

function prepareObject(listed: readonly Field[]): Test {
  const fields = inTestOrder(listed);
  const keys = fields.map(([key]) => key);
  const slots = fields.map(([, pattern]) => slotOf(pattern, isOptional(pattern)));
  const needValues = fields.map(([, pattern]) => needsValue(pattern));
  const shadows = keys.some((key) => key in Object.prototype);
  return (value, log) => {
    if (!isObject(value)) return false;
    const careful = shadows || polluted();
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as PropertyKey;
      const slot = slots[index] as Slot;
      const found = careful ? readKey(value, key) : value[key];
      if (found === undefined && !slot.optional) {
        if (needValues[index] || lacks(value, key, fields[index]?.[1])) return false;
      }
      if (!passes(slot, found, log)) return false;
    }
    return true;
  };
}

/** A built pattern with the description of `node` and another `test`. */
export const withTest = (node: Node, test: Test, guard?: Test): unknown => {
  const copy = build({ ...node }, test, guard);
  prepared.set(nodeOf(copy) as Node, test);
  return copy;
};

const preparedNode = (node: Node): Node => nodeOf(withTest(node, prepare(node.guard))) as Node;

/** A stand-in for `pattern` that the engine runs as it would the original, but prepared. */
function standIn(pattern: unknown): unknown {
  if (isPrimitive(pattern)) return pattern;
  const spread = spreadOf(pattern);
  if (spread) return { [SPREAD]: preparedNode(spread) };
  const test = prepare(pattern);
  return build(
    {
      kind: 'plain',
      pattern,
      optional: isOptional(pattern),
      delegates: [pattern],
      link: () => test,
    },
    test,
  );
}

const prepareWithRest = (fields: readonly Field[], rest: Node): Test =>
  direct({
    ...Object.fromEntries(fields.map(([key, pattern]) => [key, standIn(pattern)])),
    [NODE]: preparedNode(rest),
  });

function prepareArray(items: readonly unknown[]): Test {
  const layout = layoutOf(items);
  if (layout.ambiguous) return direct(items.map(standIn));
  const { max, spread } = layout;
  const [head, tail] = [layout.head, layout.tail].map((fixed) =>
    fixed.map((item) => slotOf(item, nodeOf(item)?.optional)),
  ) as [Slot[], Slot[]];
  const middle = spread && slotOf(spread.guard, false);
  const collect = spread?.collect;
  return (value, log) => {
    if (!isArray(value) || value.length > max || !passAll(head, value, 0, log)) return false;
    if (!middle) return true;
    const each = collect && log ? slotFor(collect(middle.test, log), false) : middle;
    let at = head.length;
    for (; at < value.length - tail.length; at++) if (!passes(each, value[at])) return false;
    return passAll(tail, value, at, log);
  };
}

function passAll(slots: readonly Slot[], items: unknown[], from: number, log?: Log): boolean {
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as Slot;
    const there = from + index < items.length;
    if (!(there || slot.optional) || !passes(slot, there ? items[from + index] : undefined, log))
      return false;
  }
  return true;
}
