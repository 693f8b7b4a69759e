import { build } from '../engine/build.js';
import { describe } from '../engine/describe.js';
import { getOrCreate } from '../engine/get-or-create.js';
import { isArray, isPrimitive, same } from '../engine/inspect-value.js';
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
import type { Field, Shape } from '../engine/shape.js';
import { direct } from '../engine/test.js';
import { layoutOf } from './array-layout.js';
import { selector, WIDE } from './candidates.js';
import { prepareObject } from './prepare-object.js';
import { passes, quickOf, TYPE_TESTS } from './type-tests.js';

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
      return shape.rest
        ? prepareWithRest(shape.fields, shape.rest)
        : prepareObject(shape.fields, prepare);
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

interface ItemSlot {
  readonly test: Test;
  readonly quick: number;
  readonly optional: boolean;
}

function itemSlot(pattern: unknown): ItemSlot {
  const test = prepare(pattern);
  return { test, quick: quickOf(test), optional: !!nodeOf(pattern)?.optional };
}

function prepareArray(items: readonly unknown[]): Test {
  const layout = layoutOf(items);
  if (layout.ambiguous) return direct(items.map(standIn));
  const { max, spread } = layout;
  const [head, tail] = [layout.head.map(itemSlot), layout.tail.map(itemSlot)];
  const middle = spread && prepare(spread.guard);
  const collect = spread?.collect;
  if (middle && !collect && items.length === 1) return everyItem(middle);
  const quick = middle ? quickOf(middle) : -1;
  return (value, log) => {
    if (!isArray(value) || value.length > max || !passItems(head, value, 0, log)) return false;
    if (!middle) return true;
    const each = collect && log ? collect(middle, log) : middle;
    let at = head.length;
    for (; at < value.length - tail.length; at++) {
      if (!passes(each === middle ? quick : -1, each, value[at])) return false;
    }
    return passItems(tail, value, at, log);
  };
}

/** Whether the items from `from` on pass one slot each. */
function passItems(slots: readonly ItemSlot[], items: unknown[], from: number, log?: Log): boolean {
  for (let index = 0; index < slots.length; index++) {
    const { quick, test, optional } = slots[index] as ItemSlot;
    const there = from + index < items.length;
    if (!(there || optional) || !passes(quick, test, there ? items[from + index] : undefined, log))
      return false;
  }
  return true;
}

/** A test that `value` is an array, all of whose items pass `test`. */
function everyItem(test: Test): Test {
  const quick = quickOf(test);
  return (value) => {
    if (!isArray(value)) return false;
    for (let index = 0; index < value.length; index++) {
      if (!passes(quick, test, value[index])) return false;
    }
    return true;
  };
}
