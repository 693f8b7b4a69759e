import { getOrCreate } from '../../engine/get-or-create.js';
import { isObject, isPlain, isPrimitive, type Dictionary } from '../../engine/inspect-value.js';
import { notesOf } from '../../engine/notes.js';
import { DEPTH_LIMIT } from '../../engine/recursion.js';
import { nothing } from '../../patterns/exact.js';
import { lazy } from '../../patterns/lazy.js';
import { noted } from '../../patterns/noted.js';
import { type } from '../../patterns/type.js';
import { _ } from '../../patterns/wildcard.js';
import { kindOf } from '../../validate/wording.js';
import type { Draft } from '../drafts.js';
import { isAnnotation } from '../write/annotate.js';
import { Dialects, DIALECTS } from './dialects.js';
import { DynamicScope } from './dynamic-scope.js';
import { Reader, type Flavour, type Translation } from './keyword-reader.js';
import { patternOfSchema } from './keywords/schema.js';
import { findLoop } from './reference-loops.js';
import { Registry } from './references.js';
import { enter, NO_BASE, refusal, type Located, type Scope } from './scope.js';

/** A schema nested deeper than this, by keywords or references, waits its turn off the call stack. */
const DEEPEST = 100;

/** The translation of one schema. It has no `pattern` while it is in progress or waiting. */
interface Entry {
  readonly reader: Reader;
  /** In a box, because `undefined` is a pattern too. */
  pattern?: [unknown];
  /** What stands for it where it is met before it is done. */
  reference?: unknown;
  /** The schemas that it applies to the very same value. */
  readonly beside: Entry[];
}

export interface Translated {
  readonly pattern: unknown;
  /** The readers of all the schemas that were reached. */
  readonly readers: readonly Reader[];
}

function withAnnotations(pattern: unknown, schema: Dictionary): unknown {
  const own = Object.entries(schema).filter(
    (entry) => entry[0] === 'default' || isAnnotation(entry),
  );
  if (!own.length) return pattern;
  return noted(pattern, {
    annotations: { ...notesOf(pattern)?.annotations, ...Object.fromEntries(own) },
  });
}

/** Translates a schema, and each one that it reaches, once. */
export function translateSchema(
  root: unknown,
  draft: Draft,
  documents: readonly (readonly [string, unknown])[],
  flavour: Flavour,
): Translated {
  const scope: Scope = {
    base: NO_BASE,
    dialect: DIALECTS[draft],
    dialects: new Dialects(documents),
    location: '#',
    depth: 0,
  };
  // A document with no `$schema` is read in the dialect of the root.
  const dialect = scope.dialects.of(root, enter(root, scope).dialect);
  const start = { schema: root, scope: { ...scope, dialect } };
  const registry = new Registry(start);
  const entries = new Map<Dictionary, Entry[]>();
  const waiting: Entry[] = [];
  const running: Entry[] = [];
  let walked = false;

  function run(entry: Entry): void {
    running.push(entry);
    const plain = patternOfSchema(entry.reader);
    const pattern = flavour.annotated ? withAnnotations(plain, entry.reader.schema) : plain;
    // Built, a definition that is used in many places is also prepared only once.
    entry.pattern = [
      isPrimitive(pattern) || typeof pattern === 'function' ? pattern : type(pattern),
    ];
    running.pop();
  }

  function entryOf({ schema, scope: around }: Located, outer: DynamicScope): Entry {
    if (!isObject(schema) || !isPlain(schema)) {
      throw refusal(`a schema must be an object or a boolean, not ${kindOf(schema)}`, around);
    }
    const inside = enter(schema, around);
    const dynamic = outer.entering(registry.dynamicAnchorsOf(inside.base));
    const met = getOrCreate(entries, schema, () => []);
    const known = met.find(
      ({ reader }) =>
        reader.scope.base === inside.base &&
        reader.scope.dialect === inside.dialect &&
        reader.dynamic === dynamic,
    );
    if (known) return known;
    if (inside.depth > DEPTH_LIMIT)
      throw refusal(`a schema is nested past the depth limit of ${DEPTH_LIMIT} levels`, inside);
    const entry: Entry = { reader: new Reader(schema, inside, dynamic, translation), beside: [] };
    met.push(entry);
    if (running.length < DEEPEST) run(entry);
    else waiting.push(entry);
    return entry;
  }

  function translate(located: Located, outer: DynamicScope, sameValue: boolean): unknown {
    if (typeof located.schema === 'boolean') return located.schema ? _ : nothing;
    const entry = entryOf(located, outer);
    if (sameValue) running.at(-1)?.beside.push(entry);
    // Whoever asks after the walk gets the `lazy` of a recursive schema, which remembers its verdicts.
    if (entry.pattern && !(walked && entry.reference)) return entry.pattern[0];
    entry.reference ??= lazy(() => entry.pattern?.[0]);
    return entry.reference;
  }

  const translation: Translation = {
    flavour,
    registry,
    excused: new WeakMap(),
    translate: (located, from, sameValue) => translate(located, from.dynamic, sameValue),
    readerOf: (located, from) =>
      typeof located.schema === 'boolean' ? undefined : entryOf(located, from.dynamic).reader,
  };
  const pattern = translate(start, new DynamicScope(), false);
  for (const entry of waiting) run(entry);
  walked = true;
  const all = [...entries.values()].flat();
  const loop = findLoop(all);
  if (loop) throw refusal('a $ref loop that consumes no data', loop.reader.scope);
  return { pattern, readers: all.map(({ reader }) => reader) };
}
