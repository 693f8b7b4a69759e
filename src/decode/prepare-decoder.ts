import { FAILED } from '../engine/conversion.js';
import { describe } from '../engine/describe.js';
import { getOrCreate } from '../engine/get-or-create.js';
import { isObjectPattern } from '../engine/inspect-pattern.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { nodeOf, type Node } from '../engine/node.js';
import { notesOf } from '../engine/notes.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Check, Conversion, Shape } from '../engine/shape.js';
import { acceptsMissing } from '../engine/test.js';
import { selector, WIDE } from '../plan/candidates.js';
import { converts } from '../plan/conversions.js';
import type { Backend, Decode } from '../plan/decoding.js';
import { reused } from '../plan/reuse.js';
import { lightTest } from '../plan/type-tests.js';
import { decodeAll } from './all-of.js';
import { decodeArray, decodeEntries } from './collections.js';
import { supplier } from './defaults.js';
import { decodeObject } from './object.js';
import { recursively } from './once.js';
import type { Parts } from './parts.js';

/** Makes decoders, which check a value and build the new one in a single pass. */
class Decoders implements Parts {
  /** In a box, because `undefined` is an answer too. */
  readonly #prepared = new WeakMap<Node, [Decode | undefined]>();

  constructor(readonly backend: Backend) {}

  readonly decoder = (pattern: unknown): Decode => this.builder(pattern) ?? this.#checker(pattern);

  readonly builder = (pattern: unknown): Decode | undefined => {
    const node = nodeOf(pattern);
    const make = (): Decode | undefined => this.#build(pattern);
    if (node) return getOrCreate(this.#prepared, node, (): [Decode | undefined] => [make()])[0];
    return isObjectPattern(pattern) ? reused(pattern, this, make) : make();
  };

  /** Gives a value that matches as it is. */
  #checker(pattern: unknown): Decode {
    const test = this.backend.test(pattern);
    return (value) => (test(value) ? value : FAILED);
  }

  #build(pattern: unknown): Decode | undefined {
    const { whole, fallback, rescues } = notesOf(pattern) ?? {};
    if (whole) return undefined;
    const shape = describe(pattern);
    if (!fallback || shape.kind !== 'anyOf') return this.#ofShape(shape);
    const inner = shape.patterns[rescues ? 0 : 1];
    const decode = this.decoder(inner);
    const supply = supplier(inner, fallback[0], this);
    if (rescues) {
      return (value) => {
        const decoded = value === undefined && !acceptsMissing(inner) ? FAILED : decode(value);
        return decoded === FAILED ? supply() : decoded;
      };
    }
    return (value) => {
      // Blank text, too, may turn out to be a missing value.
      const decoded = value === undefined ? value : decode(value);
      return decoded === undefined ? supply() : decoded;
    };
  }

  #ofShape(shape: Shape): Decode | undefined {
    switch (shape.kind) {
      case 'object':
        return decodeObject(shape, this);
      case 'array':
        return decodeArray(shape.items, this);
      case 'entries':
        return decodeEntries(shape, this);
      case 'anyOf':
        return this.#ofUnion(shape.patterns);
      case 'allOf':
        return decodeAll(shape.patterns, this);
      case 'bind':
        return this.builder(shape.pattern);
      case 'lazy':
        return recursively(() => this.decoder(shape.resolve()));
      case 'check':
        return this.#ofCheck(shape);
      case 'convert':
        return this.#ofConversion(shape);
      case 'foreign':
        return (value) => {
          const result = refusePromise(shape.schema['~standard'].validate(value));
          return result.issues ? FAILED : result.value;
        };
      default:
        return undefined;
    }
  }

  #ofUnion(patterns: readonly unknown[]): Decode | undefined {
    if (!patterns.some(this.builder)) return undefined;
    const all = patterns.length < WIDE && patterns.map(this.decoder);
    const candidates = all ? (): Decode[] => all : selector(patterns, this.decoder);
    return (value) => {
      for (const decode of candidates(value)) {
        const decoded = decode(value);
        if (decoded !== FAILED) return decoded;
      }
      return FAILED;
    };
  }

  /** Only `when` decodes as its base. Any other check is about the value itself. */
  #ofCheck({ base, predicate }: Check): Decode | undefined {
    const decode = predicate && this.builder(base);
    if (!decode) return undefined;
    let seesDecoded: boolean | undefined;
    return (value) => {
      const decoded = decode(value);
      if (decoded === FAILED) return FAILED;
      seesDecoded ??= converts(base);
      return refusePromise(predicate((seesDecoded ? decoded : value) as never)) ? decoded : FAILED;
    };
  }

  #ofConversion({ from, apply, finish, to }: Conversion): Decode {
    const before = finish ? this.decoder(from) : this.#checker(from);
    const step = finish ?? apply;
    const after = this.decoder(to);
    return (value) => {
      const given = before(value);
      const converted = given === FAILED ? FAILED : step(given);
      return converted === FAILED ? FAILED : after(converted);
    };
  }
}

const CLOSURES: Backend = { test: lightTest };

const byBackend = /* @__PURE__ */ new WeakMap<Backend, Decoders>();

export const decoderOf = (pattern: unknown, backend = CLOSURES): Decode =>
  getOrCreate(byBackend, backend, () => new Decoders(backend)).decoder(pattern);

const views = /* @__PURE__ */ new WeakMap<object, Decode | false>();

/** What the predicate of `when(pattern, …)` sees of a value that matches `pattern`. */
export function viewForPredicate(pattern: unknown, value: unknown): unknown {
  if (isPrimitive(pattern)) return value;
  const decode = getOrCreate(
    views,
    pattern as object,
    () => converts(pattern) && decoderOf(pattern),
  );
  return decode ? decode(value) : value;
}
