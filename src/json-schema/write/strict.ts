// The strict modes of OpenAI and Anthropic take small and different parts of JSON Schema. This rewrites a
// document in the part that both take, as the schema helpers in their SDKs have it.
import { isArray, isObject, type Dictionary } from '../../engine/inspect-value.js';
import type { Keywords } from '../../engine/shape.js';
import type { Path } from '../../plan/find-tags.js';
import { inexpressible } from './inexpressible.js';
import { allOfSchemas } from './merge-schemas.js';

/** A schema in that part. */
export interface Strict {
  type?: string;
  const?: unknown;
  enum?: unknown[];
  format?: string;
  items?: Strict;
  minItems?: number;
  properties?: Record<string, Strict>;
  required?: string[];
  additionalProperties?: false;
  anyOf?: Strict[];
  $ref?: string;
  $defs?: Record<string, Strict>;
  title?: string;
  description?: string;
}

/** A document, and those of its objects' keys whose `null` stands for leaving them out. */
export interface StrictDocument {
  readonly root: Strict;
  readonly leftOut: ReadonlyMap<unknown, readonly string[]>;
}

const FORMATS = 'date-time time date duration email hostname ipv4 ipv6 uuid'.split(' ');

/** What each type can be asked, and neither or only one of them understands. */
const UNSHARED: Record<string, string> = {
  string: 'minLength maxLength pattern format',
  number: 'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf',
  array: 'minItems maxItems uniqueItems contains prefixItems additionalItems unevaluatedItems',
  object:
    'minProperties maxProperties patternProperties propertyNames dependencies dependentRequired dependentSchemas unevaluatedProperties',
  any: 'not if $dynamicRef $recursiveRef',
};

const SCALARS = ['string', 'number', 'boolean', 'null'];

const typeOf = (value: unknown): string => (value === null ? 'null' : typeof value);

/** Bounds that ask nothing, or nothing that a model could miss. */
const isIdle = (keyword: string, value: unknown): boolean =>
  value === undefined ||
  (value === 0 && /^min[A-Z]/.test(keyword)) ||
  (typeof value === 'number' && Math.abs(value) >= Number.MAX_SAFE_INTEGER);

const optionsOf = (schema: Strict): Strict[] =>
  schema.anyOf && Object.keys(schema).length === 1 ? schema.anyOf : [schema];

function either(schemas: readonly Strict[]): Strict {
  const distinct = new Map(
    schemas.flatMap(optionsOf).map((each) => [each.properties ?? JSON.stringify(each), each]),
  );
  const options = [...distinct.values()];
  return options.length === 1 ? (options[0] as Strict) : { anyOf: options };
}

class Rewriter {
  readonly definitions: Record<string, Strict> = {};
  readonly leftOut = new Map<unknown, string[]>();
  readonly #names = new Map<string, string>();

  constructor(
    readonly document: Keywords,
    readonly loose: boolean | undefined,
  ) {}

  /** Under `loose` it returns, and the caller goes on without that. */
  #refuse(what: string, path: Path): void {
    if (!this.loose) throw inexpressible(`${what} in strict mode`, path);
  }

  resolved(schema: Keywords): Keywords {
    const { $ref, ...beside } = schema;
    if (typeof $ref !== 'string') return schema;
    const steps = $ref
      .split('/')
      .slice(1)
      .map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'));
    const target = steps.reduce<unknown>(
      (holder, step) => (holder as Dictionary | undefined)?.[step],
      this.document,
    );
    return { ...this.resolved(isObject(target) ? target : {}), ...beside };
  }

  rewrite(given: unknown, path: Path): Strict {
    if (given === false) return { anyOf: [] };
    const { title, description, ...schema }: Keywords = isObject(given) ? given : {};
    return {
      ...this.#rewriteDemands(schema, path),
      ...(typeof title === 'string' && { title }),
      ...(typeof description === 'string' && { description }),
    };
  }

  #rewriteDemands(schema: Keywords, path: Path): Strict {
    const { $ref, allOf, anyOf, oneOf, ...beside } = schema;
    if (typeof $ref === 'string') return this.#refer($ref, path);
    if (isArray(allOf))
      return this.rewrite(this.#merged([{ ...schema, allOf: undefined }, ...allOf], path), path);
    const options = anyOf ?? oneOf;
    if (isArray(options)) {
      // Of the ways to write an address with or without a zone, a format is the one that both can ask for.
      const formatted = options.find(
        (option) => isObject(option) && Object.keys(option).join() === 'format',
      );
      const isBare = !['type', 'properties', 'items'].some((keyword) => keyword in beside);
      const each = (formatted ? [formatted] : options).map((option) =>
        this.rewrite(isBare ? option : this.#merged([beside, option], path), path),
      );
      if (isBare) this.#refuseUnshared(beside, 'any', path);
      return either(each);
    }
    if (JSON.stringify(beside.not) === '{}') return { anyOf: [] };
    this.#refuseUnshared(beside, 'any', path);
    const values = 'const' in beside ? [beside.const] : beside.enum;
    if (isArray(values)) return this.#listing(values, path);
    if (!beside.type && !beside.properties) this.#refuse('a value of any type', path);
    const types = [beside.type ?? (beside.properties ? 'object' : SCALARS)].flat() as string[];
    return either(types.map((type) => this.#ofType(type, beside, path)));
  }

  #merged(parts: readonly unknown[], path: Path): Keywords {
    const schemas = parts.map(
      (part) => JSON.parse(JSON.stringify(this.resolved(isObject(part) ? part : {}))) as Keywords,
    );
    const merged = allOfSchemas(schemas);
    if (!isArray(merged.allOf)) return merged;
    this.#refuse('an `allOf` whose parts cannot be merged', path);
    return merged.allOf[0] as Keywords;
  }

  #refer($ref: string, path: Path): Strict {
    let name = this.#names.get($ref);
    if (!name) {
      this.#names.set($ref, (name = `schema${this.#names.size + 1}`));
      this.definitions[name] = this.rewrite(this.resolved({ $ref }), path);
    }
    return { $ref: `#/$defs/${name}` };
  }

  #refuseUnshared(schema: Keywords, type: string, path: Path): void {
    for (const keyword of UNSHARED[type]?.split(' ') ?? []) {
      if (!isIdle(keyword, schema[keyword])) this.#refuse(`"${keyword}"`, path);
    }
  }

  #listing(values: readonly unknown[], path: Path): Strict {
    if (!values.every((value) => SCALARS.includes(typeOf(value))))
      this.#refuse('a constant object or array', path);
    return either(
      SCALARS.flatMap((type): Strict[] => {
        const own = values.filter((value) => typeOf(value) === type);
        return own.length ? [type === 'null' ? { type } : { type, enum: own }] : [];
      }),
    );
  }

  #ofType(type: string, schema: Keywords, path: Path): Strict {
    if (type === 'object') return this.#object(schema, path);
    if (type === 'array') return this.#array(schema, path);
    const format = schema.format === 'idn-email' ? 'email' : (schema.format as string);
    if (type === 'string' && FORMATS.includes(format)) {
      // Beside a format, a regex only spells that out, except beside the one that this library writes alone.
      const pattern = schema.format === 'idn-email' ? schema.pattern : undefined;
      this.#refuseUnshared({ ...schema, format: undefined, pattern }, type, path);
      return { type, format };
    }
    this.#refuseUnshared(schema, type === 'integer' ? 'number' : type, path);
    return { type };
  }

  #array(schema: Keywords, path: Path): Strict {
    const {
      items,
      prefixItems = isArray(items) ? items : undefined,
      additionalItems,
      minItems,
    } = schema;
    this.#refuseUnshared(
      { ...schema, prefixItems, minItems: minItems === 1 ? 0 : minItems },
      'array',
      path,
    );
    const others = isArray(items) ? additionalItems : items;
    const all = isArray(prefixItems) ? [...prefixItems, ...(others ? [others] : [])] : [others];
    return {
      type: 'array',
      items: either(all.map((item, index) => this.rewrite(item, [...path, index]))),
      ...(!!minItems && { minItems: 1 }),
    };
  }

  #object(schema: Keywords, path: Path): Strict {
    const { properties: given, additionalProperties: others, required = [] } = schema;
    const isOpen = isObject(others)
      ? !given || Object.keys(others).length > 0
      : !given && others !== false;
    if (isOpen) this.#refuse('keys that are not listed', path);
    else this.#refuseUnshared(schema, 'object', path);
    const keys = [...new Set([...Object.keys(given ?? {}), ...(required as string[])])];
    const optional: string[] = [];
    const properties = Object.fromEntries(
      keys.map((key): [string, Strict] => {
        const written = (given as Dictionary | undefined)?.[key];
        const { title, description, ...field } = this.rewrite(written, [...path, key]);
        const isKept = (required as string[]).includes(key) || this.#allowsNull(written);
        if (!isKept) optional.push(key);
        const annotations = { ...(title && { title }), ...(description && { description }) };
        return [key, { ...(isKept ? field : either([field, { type: 'null' }])), ...annotations }];
      }),
    );
    this.leftOut.set(properties, optional);
    return { type: 'object', properties, required: keys, additionalProperties: false };
  }

  #allowsNull(schema: unknown, depth = 0): boolean {
    if (!isObject(schema) || depth > 8) return false;
    const { type, enum: values, const: value, anyOf, oneOf = anyOf } = this.resolved(schema);
    if (isArray(oneOf)) return oneOf.some((option) => this.#allowsNull(option, depth + 1));
    return isArray(values)
      ? values.includes(null)
      : value === null || [type].flat().includes('null');
  }
}

/** Rewrites a closed document. Under `loose`, what cannot be said is left out. */
export function strictDocument(document: Keywords, loose: boolean | undefined): StrictDocument {
  const rewriter = new Rewriter(document, loose);
  const root = rewriter.rewrite(rewriter.resolved(document), []);
  if (root.type !== 'object')
    throw new TypeError(inexpressible('anything but one object in strict mode', []).message);
  const { definitions, leftOut } = rewriter;
  return {
    root: Object.keys(definitions).length ? { ...root, $defs: definitions } : root,
    leftOut,
  };
}
