import { isObject, type Dictionary } from '../../engine/inspect-value.js';
import { META_SCHEMAS, type Draft } from '../drafts.js';

/** How schemas are to be read: a draft, and where a metaschema or a document departs from it. */
export interface Dialect {
  readonly draft: Draft;
  /** Whether `exclusiveMinimum` and `exclusiveMaximum` may be flags, as in draft-04. */
  readonly flagBounds?: boolean;
  /** The keywords of the vocabularies that the metaschema leaves out. */
  readonly ignored?: readonly string[];
  readonly assertsFormats?: boolean;
  /** Set for an OpenAPI document, whose dialect also holds in the files that it refers to. */
  readonly openApi?: boolean;
  /** Whether what stands beside a `$ref` is ignored whatever the draft, as in OpenAPI up to 3.0. */
  readonly bareReferences?: boolean;
  /** A vocabulary that the metaschema requires, and that is not known here. */
  readonly unknownVocabulary?: string | undefined;
}

export const DIALECTS: Record<Draft, Dialect> = {
  'draft-04': { draft: 'draft-04', flagBounds: true },
  'draft-06': { draft: 'draft-06' },
  'draft-07': { draft: 'draft-07' },
  'draft-2019-09': { draft: 'draft-2019-09' },
  'draft-2020-12': { draft: 'draft-2020-12' },
};

/** The keywords that assert something, by vocabulary. The other known vocabularies only annotate. */
const VOCABULARIES = {
  applicator: `additionalItems additionalProperties allOf anyOf contains dependencies dependentSchemas else if
    items not oneOf patternProperties prefixItems properties propertyNames then`,
  unevaluated: 'unevaluatedItems unevaluatedProperties',
  validation: `const dependentRequired enum exclusiveMaximum exclusiveMinimum maxContains maximum maxItems maxLength
    maxProperties minContains minimum minItems minLength minProperties multipleOf pattern required type uniqueItems`,
};

const KNOWN_VOCABULARY =
  /^https:\/\/(?:json-schema\.org\/draft\/(?:2019-09|2020-12)|spec\.openapis\.org\/oas\/3\.\d)\/vocab\/([a-z-]+)$/;

export const bare = (uri: string): string => uri.replace(/^https?:\/\/|#$/g, '');

/** A metaschema that names no draft is met mostly in old schemas. */
const UNVERSIONED: Dialect = { draft: 'draft-07', flagBounds: true };

function standardDialect(uri: string): Dialect | undefined {
  const name = bare(uri);
  if (name === 'json-schema.org/schema') return UNVERSIONED;
  // Draft-05 changed only the text of draft-04.
  if (name === 'json-schema.org/draft-05/schema') return DIALECTS['draft-04'];
  if (/^spec\.openapis\.org\/oas\/3\.[12]\/dialect\//.test(name)) return DIALECTS['draft-2020-12'];
  return Object.values(DIALECTS).find(({ draft }) => bare(META_SCHEMAS[draft]) === name);
}

function withVocabularies(base: Dialect, vocabularies: Dictionary): Dialect {
  const uris = Object.keys(vocabularies);
  const names = uris.map((uri) => KNOWN_VOCABULARY.exec(uri)?.[1]);
  if (base.draft === 'draft-2019-09' && names.includes('applicator')) names.push('unevaluated');
  return {
    draft: base.draft,
    ignored: Object.entries(VOCABULARIES).flatMap(([name, keywords]) =>
      names.includes(name) ? [] : keywords.split(/\s+/),
    ),
    assertsFormats: names.includes('format-assertion'),
    unknownVocabulary: uris.find(
      (uri) => vocabularies[uri] === true && !KNOWN_VOCABULARY.test(uri),
    ),
  };
}

/** Finds the dialect that a `$schema` names: a standard one, or that of a metaschema among `documents`. */
export class Dialects {
  readonly #found = new Map<string, Dialect | undefined>();

  constructor(readonly documents: readonly (readonly [string, unknown])[]) {}

  named(uri: string): Dialect | undefined {
    if (!this.#found.has(uri)) {
      // A metaschema may name itself as its own.
      this.#found.set(uri, undefined);
      this.#found.set(uri, standardDialect(uri) ?? this.#custom(uri));
    }
    return this.#found.get(uri);
  }

  /** The dialect of a document that has no `$schema`. Only an OpenAPI document says anything about it. */
  of(document: unknown, otherwise: Dialect): Dialect {
    if (!isOpenApi(document)) return otherwise;
    const { jsonSchemaDialect, openapi, swagger } = document;
    if (typeof jsonSchemaDialect === 'string')
      return { ...(this.named(jsonSchemaDialect) ?? otherwise), openApi: true };
    return /^(2|3\.0)/.test(String(openapi ?? swagger))
      ? { ...otherwise, flagBounds: true, bareReferences: true, openApi: true }
      : { ...DIALECTS['draft-2020-12'], openApi: true };
  }

  #custom(uri: string): Dialect | undefined {
    const isNamed = (name: unknown): boolean =>
      typeof name === 'string' && bare(name) === bare(uri);
    const [, meta] =
      this.documents.find(
        ([name, each]) => isNamed(name) || (isObject(each) && isNamed(each.$id)),
      ) ?? [];
    if (!isObject(meta)) return undefined;
    const base =
      (typeof meta.$schema === 'string' && this.named(meta.$schema)) || DIALECTS['draft-2020-12'];
    return isObject(meta.$vocabulary) ? withVocabularies(base, meta.$vocabulary) : base;
  }
}

export const isOpenApi = (document: unknown): document is Dictionary =>
  isObject(document) && typeof (document.openapi ?? document.swagger) === 'string';
