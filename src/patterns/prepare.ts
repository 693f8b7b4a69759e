import { build } from './build.js';
import { describe, inTestOrder } from './describe.js';
import {
  acceptsMissing,
  NODE,
  nodeOf,
  SPREAD,
  spreadOf,
  type Field,
  type Node,
  type Shape,
  type Test,
  type TypeName,
} from './node.js';
import { selector } from './selector.js';
import { direct } from './test.js';
import { isArray, isObject, isPrimitive, MISSING, readKey, same } from './values.js';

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
  if (!node) return prepareShape(pattern, describe(pattern));
  let test = prepared.get(node);
  if (!test) prepared.set(node, (test = prepareNode(node)));
  return test;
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

const EMPTY = {};

/** Whether something has been assigned to `Object.prototype`. One look here saves one for each key. */
function polluted(): boolean {
  for (const key in EMPTY) return key in EMPTY;
  return false;
}

function prepareObject(listed: readonly Field[]): Test {
  const fields = inTestOrder(listed).map(([key, pattern]) => ({
    key,
    test: prepare(pattern),
    optional: !!acceptsMissing(pattern),
  }));
  const shadows = fields.some(({ key }) => key in Object.prototype);
  return (value, log) => {
    if (!isObject(value)) return false;
    const careful = shadows || polluted();
    for (let index = 0; index < fields.length; index++) {
      const { key, test, optional } = fields[index] as (typeof fields)[number];
      let found = careful ? readKey(value, key) : value[key];
      if (found === undefined) {
        if (!optional && !(key in value)) return false;
      } else if (careful && found === MISSING) {
        if (!optional) return false;
        found = undefined;
      }
      if (!test(found, log)) return false;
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
    { kind: 'plain', pattern, optional: acceptsMissing(pattern), link: () => test },
    test,
  );
}

const prepareWithRest = (fields: readonly Field[], rest: Node): Test =>
  direct({
    ...Object.fromEntries(fields.map(([key, pattern]) => [key, standIn(pattern)])),
    [NODE]: preparedNode(rest),
  });

function prepareArray(items: readonly unknown[]): Test {
  if (!items.some(spreadOf)) return prepareTuple(items);
  const only = items.length === 1 && spreadOf(items[0]);
  if (!only) return direct(items.map(standIn));
  const test = prepare(only.guard);
  const { collect } = only;
  return (value, log) => {
    if (!isArray(value)) return false;
    const take = collect ? collect(test, log) : test;
    for (let index = 0; index < value.length; index++) if (!take(value[index])) return false;
    return true;
  };
}

function prepareTuple(items: readonly unknown[]): Test {
  const tests = items.map(prepare);
  const optional = items.map((item) => nodeOf(item)?.optional);
  return (value, log) => {
    if (!isArray(value) || value.length > tests.length) return false;
    for (let index = 0; index < tests.length; index++) {
      if (index >= value.length && !optional[index]) return false;
      if (!(tests[index] as Test)(value[index], log)) return false;
    }
    return true;
  };
}
