import { applying } from '../../engine/composite-check.js';
import { isObject, isPlain, isPrimitive, type Dictionary } from '../../engine/inspect-value.js';
import { test } from '../../engine/test.js';
import { nothing } from '../../patterns/exact.js';
import { lazy } from '../../patterns/lazy.js';
import { type } from '../../patterns/type.js';
import { _ } from '../../patterns/wildcard.js';
import { kindOf } from '../../validate/wording.js';
import { Reader, type Dialect, type Translation } from './keyword-reader.js';
import { logicDemands, valueDemands } from './keywords/logic.js';
import { all, typedPatterns } from './keywords/type.js';
import { findLoop } from './reference-loops.js';
import { Registry } from './references.js';
import {
  draftOf,
  enter,
  NO_BASE,
  onlyRefers,
  refusal,
  resolveUri,
  type Draft,
  type Located,
  type Scope,
} from './scope.js';

const UNSUPPORTED = ['unevaluatedProperties', 'unevaluatedItems', '$dynamicRef', '$recursiveRef'];

/** A schema nested deeper than this, by keywords or references, waits its turn off the call stack. */
const DEEPEST = 100;

/** The translation of one schema. It has no `pattern` while it is in progress or waiting. */
interface Entry {
  readonly schema: Dictionary;
  readonly scope: Scope;
  pattern?: [unknown];
  /** What stands for it where it is met before it is done. */
  reference?: unknown;
  /** The schemas that it applies to the very same value. */
  readonly beside: Entry[];
}

function checkSupport(reader: Reader, registry: Registry): void {
  const { scope } = reader;
  const meta = reader.text('$schema');
  if (meta !== undefined && !draftOf(meta)) {
    throw refusal(
      registry.has(resolveUri(meta, scope)[0])
        ? `custom vocabularies ("$vocabulary" of ${meta}) are not supported`
        : `unknown draft ${JSON.stringify(meta)}; draft-04, draft-07 and 2020-12 are supported`,
      scope,
    );
  }
  const unsupported = UNSUPPORTED.find((keyword) => reader.has(keyword));
  if (unsupported) throw refusal(`"${unsupported}" is not supported`, scope);
  reader.text(reader.oldest ? 'id' : '$id');
  reader.get(reader.modern ? '$defs' : 'definitions', 'an object', isObject);
}

function patternOf(reader: Reader, registry: Registry): unknown {
  const { schema, scope, translation } = reader;
  checkSupport(reader, registry);
  const reference = reader.text('$ref');
  const referred =
    reference === undefined
      ? []
      : [translation.translate(registry.resolve(reference, scope), true)];
  if (onlyRefers(schema, scope.draft)) return referred[0];

  const { pattern, allowed } = typedPatterns(reader);
  const values = valueDemands(reader);
  const others = [...referred, ...logicDemands(reader)];
  if (translation.dialect.whole && allowed !== undefined) {
    const inner = all([pattern, ...values, ...others]);
    return applying(reader.whole('type', allowed), (value, visit) => visit(inner, value));
  }
  // `{ type: 'string', const: 'a' }` is just the literal, which objects then compare first.
  const [only] = values;
  const implied =
    values.length === 1 && isPrimitive(only) && pattern === allowed && test(pattern, only);
  return all([...(pattern === _ || implied ? [] : [pattern]), ...values, ...others]);
}

/** Translates a schema, and each one that it reaches, once. */
export function translateSchema(
  root: unknown,
  draft: Draft,
  documents: Iterable<readonly [string, unknown]>,
  dialect: Dialect,
): unknown {
  const scope = { base: NO_BASE, draft, location: '#' };
  // A document with no `$schema` is read in the draft of the root.
  const start = { schema: root, scope: { ...scope, draft: enter(root, scope).draft } };
  const registry = new Registry(start, documents);
  const entries = new Map<Dictionary, Entry[]>();
  const waiting: Entry[] = [];
  const running: Entry[] = [];

  function run(entry: Entry): void {
    running.push(entry);
    const pattern = patternOf(new Reader(entry.schema, entry.scope, translation), registry);
    // Built, a definition that is used in many places is also prepared only once.
    entry.pattern = [
      isPrimitive(pattern) || typeof pattern === 'function' ? pattern : type(pattern),
    ];
    running.pop();
  }

  function translate({ schema, scope: around }: Located, sameValue = false): unknown {
    if (typeof schema === 'boolean') return schema ? _ : nothing;
    if (!isObject(schema) || !isPlain(schema)) {
      throw refusal(`a schema must be an object or a boolean, not ${kindOf(schema)}`, around);
    }
    const inside = enter(schema, around);
    const met = entries.get(schema) ?? [];
    const known = met.find(
      (other) => other.scope.base === inside.base && other.scope.draft === inside.draft,
    );
    const entry = known ?? { schema, scope: inside, beside: [] };
    if (sameValue) running.at(-1)?.beside.push(entry);
    if (!known) {
      entries.set(schema, [...met, entry]);
      if (running.length < DEEPEST) run(entry);
      else waiting.push(entry);
    }
    return entry.pattern ? entry.pattern[0] : (entry.reference ??= lazy(() => entry.pattern?.[0]));
  }

  const translation: Translation = { dialect, translate };
  const pattern = translate(start);
  for (const entry of waiting) run(entry);
  const loop = findLoop([...entries.values()].flat());
  if (loop) throw refusal('a $ref loop that consumes no data', loop.scope);
  return pattern;
}
