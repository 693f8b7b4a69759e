import { describe, isNothing, isWildcard } from '../../engine/describe.js';
import { isArray } from '../../engine/inspect-value.js';
import { isOptional } from '../../engine/node.js';
import type { Check, Keywords, Shape } from '../../engine/shape.js';
import { layoutOf } from '../../plan/array-layout.js';
import type { Path } from '../../plan/find-tags.js';
import { expectation } from '../../validate/wording.js';
import { inexpressible } from './inexpressible.js';
import { allOfSchemas, anyOfSchemas, never } from './merge-schemas.js';
import { keySchema } from './record-keys.js';
import { regexSource, templateSource } from './regex-source.js';

/** A part that took more steps than this is written out once, and referred to after that. */
const WORTH_SHARING = 100;

/** More definitions than this are taken for a `lazy` that would never stop making them. */
const MOST_DEFINITIONS = 5000;

/** Writes patterns as JSON Schema, and gathers the definitions that they refer to. */
export class Exporter {
  readonly definitions: Record<string, Keywords> = {};
  readonly #references = new Map<unknown, Keywords>();
  readonly #large = new Map<unknown, Keywords>();
  readonly #waiting: { name: string; pattern: unknown; path: Path }[] = [];
  #steps = 0;

  constructor(readonly modern: boolean) {}

  /** Writes a pattern, and then every recursive one that it reaches. */
  writeAll(pattern: unknown): Keywords {
    const schema = this.#write(pattern, []);
    for (const { name, pattern: each, path } of this.#waiting)
      this.definitions[name] = this.#write(each, path);
    return schema;
  }

  #refer(identity: unknown, define: (name: string) => void): Keywords {
    let reference = this.#references.get(identity);
    if (!reference) {
      const name = `schema${this.#references.size + 1}`;
      reference = { $ref: `#/${this.modern ? '$defs' : 'definitions'}/${name}` };
      this.#references.set(identity, reference);
      define(name);
    }
    return reference;
  }

  #write(pattern: unknown, path: Path): Keywords {
    const large = this.#large.get(pattern);
    if (large) return this.#refer(pattern, (name) => (this.definitions[name] = large));
    const before = this.#steps++;
    const schema = this.#writeShape(describe(pattern), pattern, path);
    if (this.#steps - before > WORTH_SHARING) this.#large.set(pattern, schema);
    return schema;
  }

  #writeShape(shape: Shape, pattern: unknown, path: Path): Keywords {
    const write = (inner: unknown): Keywords => this.#write(inner, path);
    switch (shape.kind) {
      case 'literal': {
        const { value } = shape;
        // No JSON value is `undefined`: as a key's pattern it leaves only the key's absence.
        if (value === undefined) return never();
        if (value === null) return { type: 'null' };
        if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
          return { const: value };
        break;
      }
      case 'type':
        if (!['bigint', 'symbol', 'function'].includes(shape.name)) return { type: shape.name };
        break;
      case 'object':
        return this.#writeObject(shape, path);
      case 'array':
        return this.#writeArray(shape.items, path);
      case 'anyOf':
        return anyOfSchemas(shape.patterns.map(write));
      case 'allOf':
        return allOfSchemas(shape.patterns.map(write));
      case 'not':
        return { not: write(shape.pattern) };
      case 'some':
        return { type: 'array', contains: write(shape.pattern) };
      case 'bind':
        return write(shape.pattern);
      case 'entries':
        if (shape.container !== 'record') break;
        return {
          type: 'object',
          propertyNames: keySchema(shape.key, write, path),
          additionalProperties: write(shape.value),
        };
      case 'lazy':
        return this.#refer(shape.resolve, (name) => {
          if (this.#waiting.length > MOST_DEFINITIONS) {
            throw inexpressible('a `lazy` that makes a new pattern at every level', path);
          }
          this.#waiting.push({ name, pattern: shape.resolve(), path });
        });
      case 'check':
        return this.#writeCheck(shape, pattern, path);
      default:
    }
    throw inexpressible(expectation(pattern), path);
  }

  #writeCheck(check: Check, pattern: unknown, path: Path): Keywords {
    const write = (inner: unknown): Keywords => this.#write(inner, path);
    const given =
      typeof check.keywords === 'function'
        ? check.keywords({ modern: this.modern, write })
        : check.keywords;
    if (
      !given ||
      Object.values(given).some((value) => typeof value === 'number' && !Number.isFinite(value))
    ) {
      throw inexpressible(
        (check.pure ? '' : 'the code that checks for ') + expectation(pattern),
        path,
      );
    }
    const keywords = { ...given };
    if (given.pattern instanceof RegExp) keywords.pattern = regexSource(given.pattern, path);
    if (isArray(given.pattern)) keywords.pattern = templateSource(given.pattern as string[]);
    // The base of a `oneOf` is its own options, which it would only repeat.
    return 'oneOf' in keywords ? keywords : allOfSchemas([write(check.base), keywords]);
  }

  #writeObject({ fields, rest }: Extract<Shape, { kind: 'object' }>, path: Path): Keywords {
    const properties = fields.map(([key, field]) => {
      if (typeof key === 'symbol') throw inexpressible('a symbol key', [...path, key]);
      return [key, this.#write(field, [...path, key])] as const;
    });
    const required = fields.filter(([, field]) => !isOptional(field)).map(([key]) => key);
    const others = rest && describe(rest.guard);
    return {
      type: 'object',
      ...(properties.length && { properties: Object.fromEntries(properties) }),
      ...(required.length && { required }),
      ...(others &&
        !isWildcard(others) && {
          additionalProperties: !isNothing(others) && this.#write(rest.guard, path),
        }),
    };
  }

  #writeArray(items: readonly unknown[], path: Path): Keywords {
    const { min, max, head, spread, tail, ambiguous } = layoutOf(items);
    if (ambiguous || tail.length) throw inexpressible('items after a spread', path);
    const [first, others] = this.modern ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
    return {
      type: 'array',
      ...(head.length && {
        [first]: head.map((item, index) => this.#write(item, [...path, index])),
      }),
      ...(spread && {
        [head.length ? others : 'items']: this.#write(spread.guard, [...path, head.length]),
      }),
      ...(min && { minItems: min }),
      ...(!spread && { maxItems: max }),
    };
  }
}
