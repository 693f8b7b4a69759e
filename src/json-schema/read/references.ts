import { getOrCreate } from '../../engine/get-or-create.js';
import { isArray, isObject, isPrimitive, type Dictionary } from '../../engine/inspect-value.js';
import { DEPTH_LIMIT } from '../../engine/recursion.js';
import { isBefore } from '../drafts.js';
import { bare, isOpenApi } from './dialects.js';
import { METASCHEMAS } from './metaschemas.js';
import {
  below,
  enter,
  idOf,
  isDocumentRoot,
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

  /** For each resource that has any, its dynamic anchors. A `$recursiveAnchor` is one with no name. */
  readonly #dynamic = new Map<string, Map<string, Located>>();

  constructor(root: Located) {
    const { dialects, dialect } = root.scope;
    for (const [name, schema] of dialects.documents) {
      const [base] = resolveUri(name, root.scope);
      const location = `${name.replace(/#$/, '')}#`;
      this.#waiting.set(base, {
        schema,
        scope: { ...root.scope, base, location, dialect: dialects.of(schema, dialect) },
      });
    }
    this.#add(NO_BASE, root);
  }

  dynamicAnchorsOf(base: string): ReadonlyMap<string, Located> | undefined {
    return this.#dynamic.get(base);
  }

  resolve(reference: string, scope: Scope): Located {
    const [uri, fragment] = resolveUri(reference, scope);
    const resource =
      this.#resource(uri) ??
      (scope.otherBase === undefined
        ? undefined
        : this.#resource(resolveUri(reference, { ...scope, base: scope.otherBase })[0])) ??
      this.#metaschema(uri, scope);
    const found =
      resource &&
      (fragment === '' || fragment.startsWith('/')
        ? follow(resource, fragment)
        : this.#known.get(`${enter(resource.schema, resource.scope).base}#${fragment}`));
    if (found) return inheritsDialect(resource, scope) ? inDialectOf(scope, found) : found;
    throw refusal(
      `cannot resolve $ref ${JSON.stringify(reference)}`,
      scope,
      `${resource ? 'If it is in another document, name that one. ' : ''}As nothing is fetched, pass the document in the \`schemas\` option`,
    );
  }

  /** Reads the document of that name first, and the others only to find an `$id` inside one. */
  #resource(uri: string): Located | undefined {
    for (const name of this.#known.has(uri) ? [] : [uri, ...this.#waiting.keys()]) {
      const document = this.#waiting.get(name);
      if (document && !this.#known.has(uri)) this.#add(name, document);
    }
    return this.#known.get(uri);
  }

  /** A standard metaschema serves where the caller has given no document of that name. */
  #metaschema(uri: string, scope: Scope): Located | undefined {
    const name = bare(uri).replace(/^json-schema\.org\/(?:draft-05\/)?schema$/, (old) =>
      old.includes('05') ? 'json-schema.org/draft-04/schema' : 'json-schema.org/draft-07/schema',
    );
    if (!Object.hasOwn(METASCHEMAS, name)) return undefined;
    const schema: unknown = JSON.parse(METASCHEMAS[name] as string);
    this.#add(uri, { schema, scope: { ...scope, base: uri, location: `${uri}#`, depth: 0 } });
    return this.#known.get(uri);
  }

  #add(uri: string, document: Located): void {
    this.#waiting.delete(uri);
    const name = (key: string, located: Located): void => {
      if (!this.#known.has(key)) this.#known.set(key, located);
    };
    name(uri, document);
    const seen = new Set<unknown>();
    const queue = [document, ...componentsOf(document)];
    for (const located of queue) {
      const { schema } = located;
      if (!isObject(schema) || seen.has(schema)) continue;
      seen.add(schema);
      const scope = enter(schema, located.scope);
      const { draft } = scope.dialect;
      const id = idOf(schema, scope);
      const isResource = id !== undefined && !id.startsWith('#');
      if (isResource) name(scope.base, located);
      const isRecursive = schema.$recursiveAnchor === true && (isResource || located === document);
      for (const anchor of [schema.$dynamicAnchor, isRecursive && '']) {
        if (typeof anchor === 'string')
          getOrCreate(this.#dynamic, scope.base, () => new Map()).set(anchor, located);
      }
      const anchors = [
        schema.$anchor,
        schema.$dynamicAnchor,
        isBefore(draft, 'draft-2019-09') && id?.split('#')[1],
      ];
      for (const anchor of anchors) {
        if (typeof anchor === 'string' && anchor) name(`${scope.base}#${anchor}`, located);
      }
      if (scope.depth > DEPTH_LIMIT) continue;
      for (const child of childrenOf(schema, scope)) queue.push(child);
    }
  }
}

/** Whether a file that an OpenAPI document refers to leaves its dialect to that document. */
const inheritsDialect = ({ schema, scope }: Located, from: Scope): boolean =>
  !!from.dialect.openApi &&
  !scope.location.startsWith('#') &&
  isDocumentRoot(scope) &&
  !isOpenApi(schema) &&
  !(isObject(schema) && '$schema' in schema);

const inDialectOf = ({ dialect }: Scope, { schema, scope }: Located): Located => ({
  schema,
  scope: { ...scope, dialect },
});

/** The named schemas of an OpenAPI document, which may have an `$id` or anchors. */
function componentsOf(document: Located): Located[] {
  const { schema, scope } =
    (isOpenApi(document.schema) && follow(document, '/components/schemas')) || {};
  if (!scope || !isObject(schema)) return [];
  return Object.entries(schema).map(([name, each]) => ({
    schema: each,
    scope: below(scope, name),
  }));
}

export function childrenOf(schema: Dictionary, scope: Scope): Located[] {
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
  return { schema, scope: { ...scope, depth: 0 } };
}
