import { isArray, isObject, isPrimitive, type Dictionary } from '../../engine/inspect-value.js';
import {
  below,
  enter,
  idOf,
  NO_BASE,
  refusal,
  resolveUri,
  type Located,
  type Scope,
} from './scope.js';

/** The keywords that hold a schema or a list of them, and those that hold an object of them. */
const HOLDERS = [
  'additionalItems',
  'additionalProperties',
  'allOf',
  'anyOf',
  'contains',
  'contentSchema',
  'else',
  'if',
  'items',
  'not',
  'oneOf',
  'prefixItems',
  'propertyNames',
  'then',
  'unevaluatedItems',
  'unevaluatedProperties',
];
const TABLES = [
  '$defs',
  'definitions',
  'dependencies',
  'dependentSchemas',
  'patternProperties',
  'properties',
];

/** Finds the schema that a reference names. */
export class Registry {
  /** Schemas by URI, and by URI and anchor. */
  readonly #known = new Map<string, Located>();
  /** The documents that no reference has needed yet. */
  readonly #waiting = new Map<string, Located>();

  constructor(root: Located, documents: Iterable<readonly [string, unknown]>) {
    for (const [name, schema] of documents) {
      const [base] = resolveUri(name, root.scope);
      const location = `${name.replace(/#$/, '')}#`;
      this.#waiting.set(base, { schema, scope: { base, draft: root.scope.draft, location } });
    }
    this.#add(NO_BASE, root);
  }

  /** Whether a document was given under this URI. */
  has(uri: string): boolean {
    return this.#waiting.has(uri) || this.#known.has(uri);
  }

  resolve(reference: string, scope: Scope): Located {
    const [uri, fragment] = resolveUri(reference, scope);
    const resource = this.#resource(uri);
    const found =
      resource &&
      (fragment === '' || fragment.startsWith('/')
        ? follow(resource, fragment)
        : this.#known.get(`${enter(resource.schema, resource.scope).base}#${fragment}`));
    if (found) return found;
    const hint = resource ? '' : ' (nothing is fetched: pass that schema in `schemas`)';
    throw refusal(`cannot resolve $ref ${JSON.stringify(reference)}${hint}`, scope);
  }

  /** Reads the document of that name first, and the others only to find an `$id` inside one. */
  #resource(uri: string): Located | undefined {
    for (const name of this.#known.has(uri) ? [] : [uri, ...this.#waiting.keys()]) {
      const document = this.#waiting.get(name);
      if (document && !this.#known.has(uri)) this.#add(name, document);
    }
    return this.#known.get(uri);
  }

  #add(uri: string, document: Located): void {
    this.#waiting.delete(uri);
    const name = (key: string, located: Located): void => {
      if (!this.#known.has(key)) this.#known.set(key, located);
    };
    name(uri, document);
    const seen = new Set<unknown>();
    const queue = [document];
    for (const located of queue) {
      const { schema } = located;
      if (!isObject(schema) || seen.has(schema)) continue;
      seen.add(schema);
      const scope = enter(schema, located.scope);
      const id = idOf(schema, scope.draft);
      if (id !== undefined && !id.startsWith('#')) name(scope.base, located);
      const anchors =
        scope.draft === 'draft-2020-12'
          ? [schema.$anchor, schema.$dynamicAnchor]
          : [id?.split('#')[1]];
      for (const anchor of anchors) {
        if (typeof anchor === 'string' && anchor) name(`${scope.base}#${anchor}`, located);
      }
      for (const child of childrenOf(schema, scope)) queue.push(child);
    }
  }
}

function childrenOf(schema: Dictionary, scope: Scope): Located[] {
  return Object.entries(schema).flatMap(([keyword, held]) => {
    const listed = HOLDERS.includes(keyword)
      ? isArray(held)
      : TABLES.includes(keyword) && isObject(held);
    if (!listed)
      return HOLDERS.includes(keyword) ? [{ schema: held, scope: below(scope, keyword) }] : [];
    return Object.entries(held as Dictionary).map(([key, each]) => ({
      schema: each,
      scope: below(scope, keyword, key),
    }));
  });
}

/** Follows a JSON Pointer, taking on each `$id` on the way. */
function follow(start: Located, pointer: string): Located | undefined {
  let { schema, scope } = start;
  for (const step of pointer.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    if (isPrimitive(schema) || !Object.hasOwn(schema as object, key)) return undefined;
    scope = below(enter(schema, scope), key);
    schema = (schema as Dictionary)[key];
  }
  return { schema, scope };
}
