import { isObject, type Dictionary } from '../../engine/inspect-value.js';

export type Draft = 'draft-04' | 'draft-07' | 'draft-2020-12';

export const META_SCHEMAS: Record<Draft, string> = {
  'draft-04': 'http://json-schema.org/draft-04/schema#',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

/** The base of a document with no `$id`. It only anchors relative references; nothing is fetched. */
export const NO_BASE = 'https://schema.invalid/';

/** How to read a schema, which depends on where it stands. */
export interface Scope {
  readonly base: string;
  readonly draft: Draft;
  /** Where it is, for errors. */
  readonly location: string;
}

/** A schema, with the scope around it. */
export interface Located {
  readonly schema: unknown;
  readonly scope: Scope;
}

export const refusal = (problem: string, { location }: Scope): TypeError =>
  new TypeError(`JSON Schema: ${problem}, at ${location}`);

export const below = (scope: Scope, ...keys: readonly (string | number)[]): Scope => ({
  ...scope,
  location: [
    scope.location,
    ...keys.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1')),
  ].join('/'),
});

/** A reference as an absolute URI and a decoded fragment. */
export function resolveUri(reference: string, scope: Scope): [uri: string, fragment: string] {
  const [address = '', ...hash] = reference.split('#');
  try {
    return [
      address ? new URL(address, scope.base).href : scope.base,
      decodeURIComponent(hash.join('#')),
    ];
  } catch {
    throw refusal(`${JSON.stringify(reference)} is not a URI that can be resolved`, scope);
  }
}

const bare = (uri: string): string => uri.replace(/^https?:|#$/g, '');

export const draftOf = (uri: string): Draft | undefined =>
  (Object.keys(META_SCHEMAS) as Draft[]).find((draft) => bare(META_SCHEMAS[draft]) === bare(uri));

/** Before 2020-12, everything beside a `$ref` is ignored. */
export const onlyRefers = (schema: Dictionary, draft: Draft): boolean =>
  draft !== 'draft-2020-12' && typeof schema.$ref === 'string';

export function idOf(schema: Dictionary, draft: Draft): string | undefined {
  const id = schema[draft === 'draft-04' ? 'id' : '$id'];
  return typeof id === 'string' && !onlyRefers(schema, draft) ? id : undefined;
}

/** The scope inside a schema: that around it, changed by its `$schema` and `$id`. */
export function enter(schema: unknown, around: Scope): Scope {
  if (!isObject(schema)) return around;
  const draft = (typeof schema.$schema === 'string' && draftOf(schema.$schema)) || around.draft;
  const id = idOf(schema, draft);
  return { location: around.location, draft, base: id ? resolveUri(id, around)[0] : around.base };
}
