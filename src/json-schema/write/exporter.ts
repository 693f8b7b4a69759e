import { describe } from '../../engine/describe.js';
import { getOrCreate } from '../../engine/get-or-create.js';
import { notesOf } from '../../engine/notes.js';
import type { Conversion, ForeignSchema, Keywords, Shape } from '../../engine/shape.js';
import { test } from '../../engine/test.js';
import { not } from '../../patterns/logic.js';
import { converts } from '../../plan/conversions.js';
import type { Path } from '../../plan/find-tags.js';
import { expectation } from '../../validate/wording.js';
import { writeCheck } from './checks.js';
import { isClosable, pooled } from './closing.js';
import { isJson, orText, outputParts, spelledOut } from './conversions.js';
import { foreignDocument, movedTo, refersToItself } from './foreign.js';
import { Inexpressible, inexpressible } from './inexpressible.js';
import { allOfSchemas, anyOfSchemas, never } from './merge-schemas.js';
import { keySchema } from './record-keys.js';
import type { Mode, Settings, Side, Writing } from './settings.js';
import { writeArray, writeObject } from './structures.js';

/** A part that took more steps than this is written out once, and referred to after that. */
const WORTH_SHARING = 100;

/** More definitions than this are taken for a `lazy` that would never stop making them. */
const MOST_DEFINITIONS = 5000;

/** What has been written in one mode. */
interface Written {
  readonly references: Map<unknown, Keywords>;
  readonly large: Map<unknown, Keywords>;
}

/** Writes patterns as JSON Schema, and gathers the definitions that they refer to. */
export class Exporter implements Writing {
  readonly definitions: Record<string, Keywords> = {};
  readonly modern: boolean;
  readonly #written = new Map<Mode, Written>();
  readonly #waiting: { name: string; pattern: unknown; path: Path; mode: Mode }[] = [];
  mode: Mode = 'plain';
  #steps = 0;
  #names = 0;

  constructor(readonly settings: Settings) {
    this.modern = settings.target === 'draft-2020-12';
  }

  /** Writes a pattern, and then every recursive one that it reaches. */
  writeAll(pattern: unknown): Keywords {
    const schema = this.write(pattern, []);
    for (const { name, pattern: each, path, mode } of this.#waiting)
      this.definitions[name] = this.#inMode(mode, () => this.writePlace(each, path));
    return schema;
  }

  get side(): Side {
    return this.mode === 'plain' ? this.settings.side : 'input';
  }

  get #inThisMode(): Written {
    return getOrCreate(this.#written, this.mode, () => ({
      references: new Map(),
      large: new Map(),
    }));
  }

  #inMode(mode: Mode, write: () => Keywords): Keywords {
    const outer = this.mode;
    this.mode = outer === 'condition' ? outer : mode;
    try {
      return write();
    } finally {
      this.mode = outer;
    }
  }

  /** Left out of a condition, a check could make the whole accept less. So it is all or nothing. */
  writeCondition(pattern: unknown, path: Path): Keywords {
    const { target, closed, loose, side } = this.settings;
    if (loose) new Exporter({ target, side: 'input' }).writeAll(not(pattern as never));
    const differs = closed || side === 'output' || this.mode === 'text' || converts(pattern);
    return this.#inMode(differs ? 'condition' : this.mode, () => this.write(pattern, path));
  }

  #refer(identity: unknown, define: (name: string, place: string) => void): Keywords {
    const { references } = this.#inThisMode;
    let reference = references.get(identity);
    if (!reference) {
      const name = `schema${++this.#names}`;
      const place = `#/${this.modern ? '$defs' : 'definitions'}/${name}`;
      reference = { $ref: place };
      references.set(identity, reference);
      define(name, place);
    }
    return reference;
  }

  writePlace(pattern: unknown, path: Path): Keywords {
    const schema = this.write(pattern, path);
    // A model writes JSON, and needs no other way to spell it.
    return this.mode === 'text' && !this.settings.strict ? orText(schema, pattern) : schema;
  }

  write(pattern: unknown, path: Path): Keywords {
    const { large } = this.#inThisMode;
    const known = large.get(pattern);
    if (known) return this.#refer(pattern, (name) => (this.definitions[name] = known));
    const before = this.#steps++;
    const schema = this.#writeNoted(pattern, path);
    if (this.#steps - before > WORTH_SHARING && !this.#pooling) large.set(pattern, schema);
    return schema;
  }

  /** While above 0, the parts of an `allOf` are to be closed together, and so must be written in place. */
  #pooling = 0;

  #writeNoted(pattern: unknown, path: Path): Keywords {
    const { annotated, annotations, fallback: [fallback] = [] } = notesOf(pattern) ?? {};
    const schema = annotated
      ? this.write(annotated(), path)
      : this.unlessLoose({}, () => this.#writeShape(describe(pattern), pattern, path));
    const hasDefault =
      fallback !== undefined &&
      isJson(fallback) &&
      (this.side === 'output' || test(pattern, fallback));
    if (!annotations && !hasDefault) return schema;
    return { ...schema, ...(hasDefault && { default: fallback }), ...annotations };
  }

  unlessLoose(wider: Keywords, write: () => Keywords): Keywords {
    try {
      return write();
    } catch (error) {
      if (this.settings.loose && error instanceof Inexpressible) return wider;
      throw error;
    }
  }

  #writeShape(shape: Shape, pattern: unknown, path: Path): Keywords {
    const write = (inner: unknown): Keywords => this.write(inner, path);
    const spelled = this.mode === 'text' && spelledOut(shape);
    if (spelled) return spelled;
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
        return writeObject(this, shape, path);
      case 'array':
        return this.unlessLoose({ type: 'array' }, () => writeArray(this, shape.items, path));
      case 'anyOf': {
        // `withFallback` takes anything, but gives only what its pattern does, and that is what a model is to write.
        const isMeant =
          notesOf(pattern)?.rescues && (this.side === 'output' || this.settings.strict);
        return anyOfSchemas(shape.patterns.slice(0, isMeant ? 1 : undefined).map(write));
      }
      case 'allOf':
        return this.#writeAllOf(shape.patterns, path);
      case 'not':
        return { not: this.writeCondition(shape.pattern, path) };
      case 'some':
        return this.unlessLoose({ type: 'array' }, () => ({
          type: 'array',
          contains: this.writeCondition(shape.pattern, path),
        }));
      case 'bind':
        return write(shape.pattern);
      case 'entries':
        if (shape.container !== 'record') break;
        return {
          type: 'object',
          propertyNames: this.unlessLoose({}, () =>
            keySchema(shape.key, (key) => this.writeCondition(key, path), path),
          ),
          additionalProperties: this.writePlace(shape.value, path),
        };
      case 'lazy':
        return this.#refer(shape.resolve, (name) => {
          if (this.#waiting.length > MOST_DEFINITIONS) {
            throw inexpressible('a `lazy` that makes a new pattern at every level', path);
          }
          this.#waiting.push({ name, pattern: shape.resolve(), path, mode: this.mode });
        });
      case 'check':
        return writeCheck(this, shape, pattern, path);
      case 'convert':
        return this.#writeConversion(shape, pattern, path);
      case 'foreign':
        return this.#writeForeign(shape.schema, pattern, path);
      default:
    }
    throw inexpressible(expectation(pattern), path);
  }

  #writeAllOf(patterns: readonly unknown[], path: Path): Keywords {
    const parts = this.side === 'output' ? outputParts(patterns) : patterns;
    const write = (): Keywords[] => parts.map((part) => this.write(part, path));
    if (!this.settings.closed || this.mode === 'condition') return allOfSchemas(write());
    this.#pooling++;
    const schema = pooled(write());
    this.#pooling--;
    if ([schema.allOf ?? []].flat().filter(isClosable).length < 2) return schema;
    throw new TypeError(
      inexpressible('a closed `allOf` whose objects cannot be merged', path).message,
    );
  }

  #writeConversion({ from, to, syntax }: Conversion, pattern: unknown, path: Path): Keywords {
    if (this.side === 'output') return this.write(to, path);
    // Each of these accepts more than its pattern, which in a condition would turn into less.
    if (this.mode === 'condition') throw inexpressible(expectation(pattern), path);
    if (syntax === 'tidy') return this.write(to, path);
    if (syntax === 'text') return this.#inMode('text', () => this.writePlace(to, path));
    return { ...this.write(from, path), ...(syntax && { contentMediaType: 'application/json' }) };
  }

  #writeForeign(schema: ForeignSchema, pattern: unknown, path: Path): Keywords {
    const document = foreignDocument(schema, this.side, this.settings.target);
    if (!document) throw inexpressible(expectation(pattern), path);
    if (!refersToItself(document)) return document;
    return this.#refer(
      schema,
      (name, place) => (this.definitions[name] = movedTo(place, document)),
    );
  }
}
