import type { ArrayExpression, CallExpression, Node, ObjectExpression } from 'oxc-parser';
import * as casewise from '../../../src/index.js';
import { describe } from '../../../src/engine/describe.js';
import { isPrimitive, type Dictionary } from '../../../src/engine/inspect-value.js';
import { nodeOf } from '../../../src/engine/node.js';
import { intersection } from '../../../src/patterns/logic.js';
import { literalCode, literalValue } from '../syntax/literals.js';
import type { Names } from '../syntax/names.js';
import { functionLiteral, staticKey, unwrap } from '../syntax/parse.js';
import type { Hoisted } from './hoisted.js';

/** A part of a pattern that only running the program can tell. */
export interface Hole {
  readonly node: Node;
  /** The variable that holds it. */
  readonly name: string;
  /** A `tag` is only likely to be one, as an enum's member is. A `predicate` is written in place. */
  readonly kind: 'tag' | 'predicate' | 'other';
}

/** A pattern as it is written, turned into a real one. */
export interface Sketch {
  /** The pattern. A function stands in for each predicate, and a symbol for any other hole. */
  readonly pattern: unknown;
  /** Code that builds the pattern at run time, from the holes' variables. */
  readonly source: () => string;
  /** In the order in which they are written. */
  readonly holes: readonly Hole[];
  /** Set where the generated code does not look inside it. */
  readonly isLeaf?: boolean;
}

const TYPES: Dictionary = { String, Number, Boolean, BigInt, Symbol, Function, Array, Object };

const CLASSES: Dictionary = { Date, Error, Map, Promise, RegExp, Set };

/** The expressions that mostly give an object or a function. */
const NO_TAGS = new Set([
  'ArrayExpression',
  'CallExpression',
  'ClassExpression',
  'FunctionExpression',
  'NewExpression',
  'ObjectExpression',
]);

/** A generator's prototype makes the engine take it for a class. */
const isPredicate = (node: Node): boolean => functionLiteral(node)?.generator === false;

/** The pattern inside any `type(…)`. */
export function unwrapped(pattern: unknown): unknown {
  const node = nodeOf(pattern);
  return node?.kind === 'plain' ? unwrapped(node.pattern) : pattern;
}

/** The helpers that do nothing with their arguments but put them together, so that a hole can be one. */
const COMBINING = new Set(
  'allOf anyOf bind every not nullable nullish optional rest select some type'.split(' '),
);

const exported = (name: string | undefined): unknown =>
  name !== undefined && Object.hasOwn(casewise, name) ? (casewise as Dictionary)[name] : undefined;

function holesOf(parts: readonly Sketch[]): Hole[] {
  const all: Hole[] = [];
  for (const { holes } of parts) for (const hole of holes) all.push(hole);
  return all;
}

const sourcesOf = (parts: readonly Sketch[]): string =>
  Array.from(parts, ({ source }) => source()).join(', ');

/** Turns the syntax of patterns into real ones, with the library's own helpers. */
export class PatternReader {
  /** The sketch of each object and function that has been made. */
  readonly sketches = new Map<unknown, Sketch>();

  constructor(
    readonly names: Names,
    readonly hoisted: Hoisted,
  ) {}

  read(expression: Node): Sketch {
    const sketch = this.#readKnown(unwrap(expression)) ?? this.#readHole(expression);
    // A helper may give back what it was given, which then keeps its own sketch.
    if (!isPrimitive(sketch.pattern) && !this.sketches.has(sketch.pattern))
      this.sketches.set(sketch.pattern, sketch);
    return sketch;
  }

  /** The sketch of a pattern that is a leaf, or that only wraps one. */
  leafOf(pattern: unknown): Sketch | undefined {
    const sketch = this.sketches.get(pattern);
    if (sketch?.isLeaf) return sketch;
    const node = nodeOf(pattern);
    return node?.kind === 'plain' ? this.leafOf(node.pattern) : undefined;
  }

  /** Code for a literal in a sketch's pattern. */
  constant(value: unknown): string {
    return typeof value === 'symbol' ? (value.description as string) : literalCode(value);
  }

  #readHole(node: Node): Sketch {
    const name = this.hoisted.fresh('pattern');
    const source = (): string => name;
    if (isPredicate(node))
      return {
        pattern: () => true,
        source,
        holes: [{ node, name, kind: 'predicate' }],
        isLeaf: true,
      };
    const kind = NO_TAGS.has(unwrap(node).type) ? 'other' : 'tag';
    return { pattern: Symbol(name), source, holes: [{ node, name, kind }] };
  }

  #readKnown(node: Node): Sketch | undefined {
    const { type } = node;
    if (type === 'ObjectExpression') return this.#readObject(node);
    if (type === 'ArrayExpression') return this.#readArray(node);
    if (type === 'CallExpression') return this.#readCall(node);
    const literal = literalValue(node, this.names);
    if (literal) return { pattern: literal[0], source: () => literalCode(literal[0]), holes: [] };
    if (type === 'Literal' && 'regex' in node && node.value) {
      return { pattern: node.value, source: () => node.raw as string, holes: [], isLeaf: true };
    }
    const global = this.names.globalAt(node) ?? '';
    const isLeaf = Object.hasOwn(CLASSES, global);
    if (isLeaf || Object.hasOwn(TYPES, global))
      return {
        pattern: (isLeaf ? CLASSES : TYPES)[global],
        source: () => global,
        holes: [],
        isLeaf,
      };
    const name = this.names.exportAt(node) as string;
    const pattern = exported(name);
    if (!nodeOf(pattern)) return undefined;
    const source = (): string => this.hoisted.imported(name);
    return { pattern, source, holes: [], isLeaf: !isStructural(pattern) };
  }

  /** What follows `...` must be known to be a built pattern. Anything else could spread anything. */
  #readSpread(argument: Node): Sketch | undefined {
    const sketch = this.read(argument);
    const { pattern, holes } = sketch;
    return nodeOf(pattern) && { pattern, holes, source: () => `...${sketch.source()}` };
  }

  #readArray({ elements }: ArrayExpression): Sketch | undefined {
    const parts: Sketch[] = [];
    const pattern: unknown[] = [];
    for (const element of elements) {
      const isSpread = element?.type === 'SpreadElement';
      const part = isSpread ? this.#readSpread(element.argument) : element && this.read(element);
      if (!part) return undefined;
      parts.push(part);
      pattern.push(...(isSpread ? (part.pattern as Iterable<unknown>) : [part.pattern]));
    }
    return { pattern, source: () => `[${sourcesOf(parts)}]`, holes: holesOf(parts) };
  }

  #readObject({ properties }: ObjectExpression): Sketch | undefined {
    const parts: Sketch[] = [];
    const pattern: Dictionary = {};
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        const rest = this.#readSpread(property.argument);
        if (!rest) return undefined;
        Object.assign(pattern, rest.pattern);
        parts.push(rest);
        continue;
      }
      const key = staticKey(property.key, property.computed);
      const isPlainField = property.kind === 'init' && !property.method;
      if (key === undefined || !isPlainField || key === '__proto__' || key === '~standard')
        return undefined;
      // A class takes its name from its key.
      if (unwrap(property.value).type === 'ClassExpression') return undefined;
      const field = this.read(property.value);
      pattern[key] = field.pattern;
      parts.push({
        pattern: field.pattern,
        source: () => `${literalCode(key)}: ${field.source()}`,
        holes: field.holes,
      });
    }
    return { pattern, source: () => `{ ${sourcesOf(parts)} }`, holes: holesOf(parts) };
  }

  #readCall(call: CallExpression): Sketch | undefined {
    const name = this.names.exportAt(call.callee) as string;
    const helper = exported(name);
    if (typeof helper !== 'function' || nodeOf(helper) || call.optional || isTester(name))
      return undefined;
    if (call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
    const parts = Array.from(call.arguments, (argument) => this.read(argument));
    const holes = holesOf(parts);
    const patterns = Array.from(parts, ({ pattern }) => pattern);
    const source = (): string => `${this.hoisted.imported(name)}(${sourcesOf(parts)})`;
    const predicate = name === 'when' && parts.length < 3 && call.arguments.at(-1);
    // What fills a hole in its pattern may convert, and the predicate must then see the result.
    const mayConvert = parts.length > 1 && parts[0]?.holes.length;
    if (predicate && !mayConvert && isPredicate(predicate))
      return { pattern: intersection(patterns), source, holes };
    if (holes.length && !COMBINING.has(name)) return undefined;
    try {
      const pattern: unknown = Reflect.apply(helper, undefined, patterns);
      if (!nodeOf(pattern)) return undefined;
      if (COMBINING.has(name)) return { pattern, source, holes };
      return { pattern, source: () => this.hoisted.once(source()), holes, isLeaf: true };
    } catch {
      // The program will throw the same, in its turn.
      return undefined;
    }
  }
}

/** Whether an export runs a pattern, or code, rather than building one. */
const isTester = (name: string): boolean =>
  ['assert', 'lazy', 'matches', 'parse', 'validate'].includes(name);

/** Whether an exported pattern is made only of types and literals, as `isNil` is. */
function isStructural(pattern: unknown): boolean {
  const shape = describe(pattern);
  if (shape.kind === 'not') return isStructural(shape.pattern);
  if (shape.kind === 'anyOf' || shape.kind === 'allOf') return shape.patterns.every(isStructural);
  return shape.kind === 'literal' || shape.kind === 'type';
}
