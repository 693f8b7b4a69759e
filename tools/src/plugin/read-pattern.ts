import type { ArrayExpression, CallExpression, Node, ObjectExpression } from 'oxc-parser';
import * as casewise from '../../../src/index.js';
import { isPrimitive, type Dictionary } from '../../../src/engine/inspect-value.js';
import { nodeOf } from '../../../src/engine/node.js';
import { intersection } from '../../../src/patterns/logic.js';
import { literalCode, literalValue } from '../syntax/literals.js';
import type { Names } from '../syntax/names.js';
import { functionLiteral, staticKey, unwrap } from '../syntax/parse.js';
import type { Hoisted } from './hoisted.js';

/** A pattern as it is written, turned into a real one. */
export interface Sketch {
  /** The pattern, with a stand-in for each hole. */
  readonly pattern: unknown;
  /** Code that builds the pattern at run time, from the holes' variables. */
  readonly source: () => string;
  /** The parts that only running the program can tell, in the order in which they are written. */
  readonly holes: readonly Node[];
  /** Set on a hole itself. */
  readonly isHole?: true;
  /** Set where its insides are not known here, so that it is only ever called. */
  readonly isOpaque?: boolean;
}

const CONSTRUCTORS: Dictionary = {
  String,
  Number,
  Boolean,
  BigInt,
  Symbol,
  Function,
  Array,
  Object,
};

/** The helpers that do nothing with their arguments but put them together, so that a hole can be one. */
const COMBINING = new Set(
  'allOf anyOf bind every not nullable nullish optional rest select some type'.split(' '),
);

const exported = (name: string | undefined): unknown =>
  name !== undefined && Object.hasOwn(casewise, name) ? (casewise as Dictionary)[name] : undefined;

/** The variable that holds a hole, inside a hoisted function. */
export const holeName = (hole: Node): string => `h${hole.start}`;

function holesOf(parts: readonly Sketch[]): Node[] {
  const all: Node[] = [];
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
    const sketch = this.#readKnown(unwrap(expression)) ?? {
      pattern: casewise.when(() => true),
      source: (): string => holeName(expression),
      holes: [expression],
      isHole: true,
    };
    // A helper may give back what it was given, which then keeps its own sketch.
    if (!isPrimitive(sketch.pattern) && !this.sketches.has(sketch.pattern))
      this.sketches.set(sketch.pattern, sketch);
    return sketch;
  }

  /** The hole that a pattern stands in for, if what fills it may be a tag. A function in place is none. */
  possibleTag(pattern: unknown): Node | undefined {
    const sketch = this.sketches.get(pattern);
    const hole = sketch?.isHole && sketch.holes[0];
    return hole && !functionLiteral(hole) ? hole : undefined;
  }

  #readKnown(node: Node): Sketch | undefined {
    const { type } = node;
    if (type === 'ObjectExpression') return this.#readObject(node);
    if (type === 'ArrayExpression') return this.#readArray(node);
    if (type === 'CallExpression') return this.#readCall(node);
    const literal = literalValue(node, this.names);
    if (literal) return { pattern: literal[0], source: () => literalCode(literal[0]), holes: [] };
    if (type === 'Literal' && 'regex' in node && node.value) {
      return { pattern: node.value, source: () => node.raw as string, holes: [] };
    }
    const global = this.names.globalAt(node) ?? '';
    if (Object.hasOwn(CONSTRUCTORS, global)) {
      return {
        pattern: CONSTRUCTORS[global],
        source: () => this.hoisted.global(global),
        holes: [],
      };
    }
    const name = this.names.exportAt(node);
    const pattern = exported(name);
    return (
      nodeOf(pattern) && { pattern, source: () => this.hoisted.imported(name as string), holes: [] }
    );
  }

  /** What follows `...` must be known to be a built pattern. Anything else could spread anything. */
  #readSpread(argument: Node): Sketch | undefined {
    const sketch = this.read(argument);
    const { pattern, holes } = sketch;
    const isBuilt = nodeOf(pattern) && !sketch.isHole;
    return isBuilt ? { pattern, holes, source: () => `...${sketch.source()}` } : undefined;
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
    if (predicate && !mayConvert && unwrap(predicate).type === 'ArrowFunctionExpression')
      return { pattern: intersection(patterns), source, holes };
    if (holes.length && !COMBINING.has(name)) return undefined;
    try {
      const pattern: unknown = Reflect.apply(helper, undefined, patterns);
      // `type` gives a built pattern back as it is, but what fills a hole may not be one.
      if (parts[0]?.isHole && pattern === patterns[0])
        return { pattern: intersection(patterns), source, holes };
      return nodeOf(pattern) && { pattern, source, holes, isOpaque: !COMBINING.has(name) };
    } catch {
      // The program will throw the same, in its turn.
      return undefined;
    }
  }
}

/** Whether an export runs a pattern, or code, rather than building one. */
const isTester = (name: string): boolean =>
  ['assert', 'lazy', 'matches', 'parse', 'validate'].includes(name);
