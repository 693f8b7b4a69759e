import { namesOf } from '../../../src/engine/captures.js';
import {
  describe,
  inTestOrder,
  isWildcard,
  needsKey,
  needsValue,
} from '../../../src/engine/describe.js';
import { isTag } from '../../../src/engine/inspect-pattern.js';
import { nodeOf, spreadOf, type Name } from '../../../src/engine/node.js';
import type { Field } from '../../../src/engine/shape.js';
import { literalCode } from '../syntax/literals.js';
import type { Context } from './evaluations.js';
import { fieldsCode, memberCode, type Held, type SharedReads } from './read-keys.js';
import { unwrapped, type PatternReader } from './read-pattern.js';
import { leafCode } from './write-leaf.js';

/** The items of an array pattern without a last `..._`. */
function fixedItems(items: readonly unknown[]): readonly unknown[] {
  const last = spreadOf(items.at(-1));
  return last && isWildcard(describe(last.guard)) ? items.slice(0, -1) : items;
}

/**
 * Whether a pattern is best tested by an expression: it needs no loop, and takes no capture back. An object
 * within an object is faster, and easier to step through, as statements.
 */
export function isExpression(
  pattern: unknown,
  captures: boolean,
  reader: PatternReader,
  isField = false,
): boolean {
  const all = (parts: readonly unknown[], wanted = captures): boolean =>
    parts.every((part) => isExpression(part, wanted, reader, isField));
  const capturesAny = (): boolean => captures && namesOf(pattern).length > 0;
  if (reader.leafOf(pattern)) return !capturesAny();
  const shape = describe(pattern);
  switch (shape.kind) {
    case 'literal':
    case 'type':
      return true;
    case 'object':
      return (
        !isField &&
        !shape.rest &&
        shape.fields.every(([, field]) => isExpression(field, captures, reader, true))
      );
    case 'array': {
      const items = fixedItems(shape.items);
      // The engine runs the first items' predicates before it finds an array too short.
      const mayRunCode = reader.sketches
        .get(unwrapped(pattern))
        ?.holes.some((hole) => hole.kind !== 'tag');
      const isFixed = items.every((item) => !spreadOf(item) && !nodeOf(item)?.optional);
      return isFixed && !mayRunCode && all(items);
    }
    case 'anyOf':
      return !capturesAny() && all(shape.patterns);
    case 'allOf':
      return all(shape.patterns);
    case 'bind':
      return all([shape.pattern]);
    case 'not':
      return all([shape.pattern], false);
    default:
      return false;
  }
}

export const allOf = (tests: readonly string[]): string => tests.join(' && ') || 'true';

/** Writes the test of one case as an expression, for a pattern that `isExpression` accepts. */
export class ExpressionWriter {
  /** The variable that holds each capture once the test has passed, in the engine's order. */
  readonly captures = new Map<Name, string>();
  /** Whether nothing has been written yet that could keep the next test from running. */
  #isAtStart = true;

  constructor(
    readonly context: Context,
    readonly shared: SharedReads,
    /** Gives a variable that is free until the next case. */
    readonly scratch: () => string,
  ) {}

  /** `compared` is a key of the value that has been found to match already. */
  write(pattern: unknown, captures: boolean, compared?: PropertyKey): string[] {
    const shape = describe(pattern);
    if (compared === undefined || shape.kind !== 'object')
      return this.#tests(pattern, this.shared.value, captures);
    this.#isAtStart = false;
    return this.#fields(inTestOrder(shape.fields).slice(1), this.shared.value, captures);
  }

  /** Conditions that must all hold, in turn. */
  #tests(pattern: unknown, value: string, captures: boolean): string[] {
    const tests = this.#testsOf(pattern, value, captures);
    this.#isAtStart = false;
    return tests;
  }

  #testsOf(pattern: unknown, value: string, captures: boolean): string[] {
    const { reader, hoisted } = this.context;
    const leaf = reader.leafOf(pattern);
    if (leaf) {
      if (leaf.holes.length) this.shared.forget();
      return [leafCode(leaf, value, hoisted)];
    }
    const shape = describe(pattern);
    switch (shape.kind) {
      case 'literal':
        return [
          Number.isNaN(shape.value)
            ? `${value} !== ${value}`
            : `${value} === ${reader.constant(shape.value)}`,
        ];
      case 'type':
        if (shape.name === 'array') return [`${hoisted.isArray}(${value})`];
        if (shape.name === 'object') return [`${hoisted.helper('isObject')}(${value})`];
        return [`typeof ${value} === "${shape.name}"`];
      case 'object':
        return this.#object(inTestOrder(shape.fields), value, captures);
      case 'array':
        return this.#array(shape.items, value, captures);
      case 'anyOf': {
        const options = Array.from(shape.patterns, (each) =>
          allOf(this.#tests(each, value, false)),
        );
        return [`(${options.join(' || ') || 'false'})`];
      }
      case 'allOf':
        return shape.patterns.flatMap((part) => this.#tests(part, value, captures));
      case 'not':
        return [`!(${allOf(this.#tests(shape.pattern, value, false))})`];
      case 'bind': {
        const tests = this.#tests(shape.pattern, value, captures);
        if (captures) this.captures.set(shape.name, value);
        return tests;
      }
      default:
        throw new Error(`A pattern of the kind ${shape.kind} is no expression`);
    }
  }

  #object(fields: readonly Field[], value: string, captures: boolean): string[] {
    const [first, ...others] = fields;
    // What is no object has no fields, so a first field that must hold something settles it.
    const isSettled = first && (isTag(first[1]) || needsValue(first[1]));
    const isObject = isSettled ? [] : [`${this.context.hoisted.helper('isObject')}(${value})`];
    const held =
      first && value === this.shared.value && this.shared.read(first[0], this.#isAtStart);
    this.#isAtStart = false;
    if (!held) return [...isObject, ...this.#fields(fields, value, captures)];
    const tests = [...isObject, ...this.#field(first, value, held.variable, captures)];
    return [...after(held.assignment, tests), ...this.#fields(others, value, captures)];
  }

  #fields(fields: readonly Field[], value: string, captures: boolean): string[] {
    if (!fields.length) return [];
    const code = fieldsCode(
      value,
      Array.from(fields, ([key]) => key),
      this.context,
    );
    const object = this.#hold(code, fields.length > 1);
    const tests = fields.flatMap((field) => {
      const held = this.#holdFor(field[1], memberCode(object.variable, field[0]));
      return after(held.assignment, this.#field(field, value, held.variable, captures));
    });
    return after(object.assignment, tests);
  }

  #field([key, pattern]: Field, object: string, found: string, captures: boolean): string[] {
    const isThere = needsKey(pattern)
      ? [`${this.context.hoisted.helper('isThere')}(${object}, ${literalCode(key)}, ${found})`]
      : [];
    return [...isThere, ...this.#tests(pattern, found, captures)];
  }

  #array(items: readonly unknown[], value: string, captures: boolean): string[] {
    const fixed = fixedItems(items);
    this.#isAtStart = false;
    return [
      `${this.context.hoisted.isArray}(${value})`,
      `${value}.length ${fixed === items ? '===' : '>='} ${fixed.length}`,
      ...fixed.flatMap((item, index) => {
        if (isWildcard(describe(item))) return [];
        const held = this.#holdFor(item, `${value}[${index}]`);
        return after(held.assignment, this.#tests(item, held.variable, captures));
      }),
    ];
  }

  /** What is tested only once is read in place. */
  #holdFor(pattern: unknown, code: string): Held {
    const isTestedOnce = isTag(pattern)
      ? !Number.isNaN(pattern)
      : describe(pattern).kind === 'type';
    return this.#hold(code, !isTestedOnce);
  }

  #hold(code: string, needsVariable: boolean): Held {
    if (!needsVariable) return { variable: code, assignment: undefined };
    const variable = this.scratch();
    return { variable, assignment: `${variable} = ${code}` };
  }
}

function after(assignment: string | undefined, tests: readonly string[]): string[] {
  const [first = 'true', ...others] = tests;
  return assignment ? [`(${assignment}, ${first})`, ...others] : [...tests];
}
