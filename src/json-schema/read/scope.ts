import { isObject, type Dictionary } from '../../engine/inspect-value.js';
import { isBefore } from '../drafts.js';
import type { Dialect, Dialects } from './dialects.js';

/** The base of a document with no `$id`. It only anchors relative references; nothing is fetched. */
export const NO_BASE = 'https://schema.invalid/';

/** How to read a schema, which depends on where it stands. */
export interface Scope {
  readonly base: string;
  /** Where a root has an `$id` beside its `$ref`, the base without that, which is tried second. */
  readonly otherBase?: string | undefined;
  readonly dialect: Dialect;
  readonly dialects: Dialects;
  /** Where it is, for errors. */
  readonly location: string;
  /** How many schemas it is written inside. */
  readonly depth: number;
}

/** A schema, with the scope around it. */
export interface Located {
  readonly schema: unknown;
  readonly scope: Scope;
}

const LONGEST_LOCATION = 200;

export function refusal(problem: string, { location }: Scope, advice = ''): TypeError {
  const place =
    location.length > LONGEST_LOCATION ? `${location.slice(0, LONGEST_LOCATION)}…` : location;
  return new TypeError(`JSON Schema: ${problem}, at ${place}${advice && `. ${advice}`}`);
}

export const below = (scope: Scope, ...keys: readonly (string | number)[]): Scope => ({
  ...scope,
  depth: scope.depth + 1,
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

/** Up to draft-07, everything beside a `$ref` is ignored. */
export const onlyRefers = (schema: Dictionary, { draft, bareReferences }: Dialect): boolean =>
  (!!bareReferences || isBefore(draft, 'draft-2019-09')) && typeof schema.$ref === 'string';

export const isDocumentRoot = ({ location }: Scope): boolean => /^[^#]*#$/.test(location);

/** The `$id` of a document's root counts even beside a `$ref`, as published schemas expect. */
export function idOf(schema: Dictionary, scope: Scope): string | undefined {
  const { dialect } = scope;
  const id = schema[dialect.draft === 'draft-04' ? 'id' : '$id'];
  const counts = !onlyRefers(schema, dialect) || isDocumentRoot(scope);
  return typeof id === 'string' && counts ? id : undefined;
}

/** The scope inside a schema: that around it, changed by its `$schema` and `$id`. */
export function enter(schema: unknown, around: Scope): Scope {
  if (!isObject(schema)) return around;
  const dialect =
    (typeof schema.$schema === 'string' && around.dialects.named(schema.$schema)) || around.dialect;
  const id = idOf(schema, { ...around, dialect });
  if (!id && dialect === around.dialect) return around;
  if (!id) return { ...around, dialect };
  const otherBase = onlyRefers(schema, dialect) ? around.base : undefined;
  return { ...around, dialect, base: resolveUri(id, around)[0], otherBase };
}
