import { describe } from '../../engine/describe.js';
import { getOrCreate } from '../../engine/get-or-create.js';
import { isArray, isObject } from '../../engine/inspect-value.js';
import { nodeOf, type Node } from '../../engine/node.js';
import { notesOf } from '../../engine/notes.js';
import type { Shape } from '../../engine/shape.js';
import { acceptsMissing } from '../../engine/test.js';
import { entriesOf } from '../../patterns/collections.js';
import { lightTest } from '../../plan/type-tests.js';
import { recursively } from '../once.js';
import { asksOf, nests } from './asks.js';
import { isBlank, originOf, standIns } from './forms.js';
import { isGroup } from './names.js';
import type { Settings } from './options.js';
import { readForeign } from './read-foreign.js';
import { asList, readArray, readEach, readSome } from './read-list.js';
import { readObject, standIn, type Reader } from './read-object.js';
import { readUnion } from './read-union.js';
import { scalarOf, SCALARS, type Scalar } from './scalars.js';

export type { Reader };

// A reader only prepares a value for its pattern, which then has the last word. Text that cannot be
// read is left as it is, to fail there.

const isAllBlank = (value: unknown): boolean =>
  isGroup(value) && Object.values(value).flat().every(isBlank);

/** A ticked box, and the hidden field of the same name that stands in for it when it is not. */
function isTickedTwin(value: unknown): boolean {
  if (!isArray(value) || value.length !== 2) return false;
  const both = value.map((each) =>
    typeof each === 'string' ? SCALARS.boolean(each.trim()) : undefined,
  );
  return both.includes(true) && both.includes(false);
}

/** Makes the readers for one set of options. */
class Readers {
  /** In a box, because `undefined` is an answer too. */
  readonly #prepared = new WeakMap<Node, [Reader | undefined]>();

  constructor(readonly settings: Settings) {}

  /** The reader of a whole value, a key or an item. It gives `undefined` for a blank that is not wanted. */
  readonly place = (pattern: unknown): Reader => {
    const read = this.#of(pattern);
    if (notesOf(pattern)?.rescues && read) return read;
    const test = lightTest(pattern);
    const nothing = (): null | undefined =>
      !acceptsMissing(pattern) && test(null) ? null : undefined;
    return (value) => {
      if (value === undefined) return value;
      if (isBlank(value)) {
        if (this.settings.isBlankMissing) return nothing();
        if (test(typeof value === 'string' ? value : '')) return value;
        const list = read?.(value);
        return isArray(list) && list[0] !== undefined && test(list) ? list : nothing();
      }
      const result = read ? read(value) : value;
      // A browser sends the fields of a group that nobody has filled in.
      const isUnused = typeof value === 'object' && isAllBlank(value) && !test(result);
      return isUnused && (acceptsMissing(pattern) || test(null)) ? nothing() : result;
    };
  };

  /** It is `undefined` where a pattern asks for nothing that text is read as. */
  #of(pattern: unknown): Reader | undefined {
    const node = nodeOf(pattern);
    if (!node) return this.#ofShape(describe(pattern));
    return getOrCreate(this.#prepared, node, (): [Reader | undefined] => {
      const shape = describe(pattern);
      // What is to be read is the pattern of `withFallback`, not the `_` that catches the rest.
      const rescued = shape.kind === 'anyOf' && notesOf(pattern)?.rescues;
      return [rescued ? this.place(shape.patterns[0]) : this.#ofShape(shape)];
    })[0];
  }

  #ofShape(shape: Shape): Reader | undefined {
    const scalar = scalarOf(shape);
    if (scalar) return this.#ofScalar(scalar);
    const { place } = this;
    switch (shape.kind) {
      case 'type':
        if (shape.name === 'array') return asList;
        return shape.name === 'object' ? readObject([], place) : undefined;
      case 'object':
        return shape.rest
          ? readObject(shape.fields, place, shape.rest.guard)
          : readObject(shape.fields, place);
      case 'array':
        return readArray(shape.items, place);
      case 'some':
        return readSome(shape.pattern, place);
      case 'entries':
        return shape.container === 'record'
          ? this.#ofRecord(shape.value)
          : this.#ofCollection(shape);
      case 'anyOf':
        return readUnion(shape.patterns, (pattern) => this.#of(pattern));
      case 'allOf':
        return this.#ofAll(shape.patterns);
      case 'not':
        return this.#ofNot(shape.pattern);
      case 'bind':
        return this.#of(shape.pattern);
      case 'check':
        return this.#of(shape.base);
      case 'convert':
        return this.#of(shape.from);
      case 'lazy':
        return recursively(() => this.#of(shape.resolve()) ?? ((value): unknown => value));
      case 'foreign':
        return readForeign(shape.schema);
      default:
        return undefined;
    }
  }

  #ofScalar(scalar: Scalar): Reader {
    const [read, { zone }] = [SCALARS[scalar], this.settings];
    return (value) => {
      if (typeof value === 'string') return read(value.trim(), zone) ?? value;
      return (scalar === 'boolean' && isTickedTwin(value)) || value;
    };
  }

  #ofRecord(pattern: unknown): Reader {
    const read = readObject([], this.place, pattern);
    return (value) =>
      isObject(value) && (originOf(value) || entriesOf('record', value)) ? read(value) : value;
  }

  #ofCollection({ container, key, value }: Extract<Shape, { kind: 'entries' }>): Reader {
    const readEntry = readArray([container === 'map' ? key : value, value], this.place);
    return (collection) => {
      const entries = [...(entriesOf(container, collection) || [])];
      const read = readEach(entries, readEntry) as typeof entries;
      if (read === entries) return collection;
      return container === 'map' ? new Map(read) : new Set(read.map(([member]) => member));
    };
  }

  #ofAll(patterns: readonly unknown[]): Reader | undefined {
    const readers = patterns.map((pattern) => this.#of(pattern)).filter((read) => !!read);
    if (readers.length < 2) return readers[0];
    let asksObject: boolean | undefined;
    return (value) => {
      asksObject ??= patterns.some((pattern) => asksOf(pattern).includes('object'));
      return readers.reduce((soFar, read) => read(soFar), asksObject ? standIn(value) : value);
    };
  }

  /** A form is read if that shows it to be what is ruled out. It is the same text, whoever reads it next. */
  #ofNot(pattern: unknown): Reader | undefined {
    const read = this.#of(pattern);
    if (!read) return undefined;
    const test = lightTest(pattern);
    return (value) => {
      const fields = standIn(value);
      if (!standIns.has(fields as object) || !nests(pattern)) return value;
      const result = read(fields);
      return test(result) ? result : fields;
    };
  }
}

const readers = /* @__PURE__ */ new WeakMap<Settings, Readers>();

export const readersFor = (settings: Settings): Readers =>
  getOrCreate(readers, settings, () => new Readers(settings));
