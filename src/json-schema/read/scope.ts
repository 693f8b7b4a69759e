import { isObject, type Dictionary } from '../../engine/inspect-value.js';
import { isBefore, type Draft } from '../drafts.js';
import type { Dialect, Dialects } from './dialects.js';

/** The base of a document with no `$id`. It only anchors relative references; nothing is fetched. */
export const NO_BASE = 'https://schema.invalid/';

/** How to read a schema, which depends on where it stands. */
export interface Scope {
  readonly base: string;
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
export const onlyRefers = (schema: Dictionary, draft: Draft): boolean =>
  isBefore(draft, 'draft-2019-09') && typeof schema.$ref === 'string';

export function idOf(schema: Dictionary, draft: Draft): string | undefined {
  const id = schema[draft === 'draft-04' ? 'id' : '$id'];
  return typeof id === 'string' && !onlyRefers(schema, draft) ? id : undefined;
}

/** The scope inside a schema: that around it, changed by its `$schema` and `$id`. */
export function enter(schema: unknown, around: Scope): Scope {
  if (!isObject(schema)) return around;
  const dialect =
    (typeof schema.$schema === 'string' && around.dialects.named(schema.$schema)) || around.dialect;
  const id = idOf(schema, dialect.draft);
  if (!id && dialect === around.dialect) return around;
  return { ...around, dialect, base: id ? resolveUri(id, around)[0] : around.base };
}
