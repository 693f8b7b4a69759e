import { isArray, isObject, type Dictionary } from '../../engine/inspect-value.js';
import type { Excused } from './direction.js';
import type { DynamicScope } from './dynamic-scope.js';
import { keywordsInForce } from './keywords-in-force.js';
import type { Registry } from './references.js';
import { below, refusal, type Located, type Scope } from './scope.js';

/** What the caller adds to the standard, or takes from it. */
export interface Flavour {
  /** The formats to assert, as patterns. Without this, `format` is only an annotation. */
  readonly formats?: Readonly<Record<string, unknown>> | undefined;
  /** Set to keep to the draft's own keywords, and to refuse an unknown format. */
  readonly strict?: boolean;
  /** The side on which a `readOnly` or `writeOnly` key of the other side is not required. */
  readonly direction?: 'request' | 'response' | undefined;
  /** Set to have each pattern carry its schema's annotations, at some cost in speed. */
  readonly annotated?: boolean;
  /** Further names for `type`, each with what a schema then asks of such a value. */
  readonly types?: Readonly<
    Record<string, { base: unknown; demands: (reader: Reader) => unknown[] }>
  >;
  /** Wraps the pattern of a keyword that is to fail as a whole, rather than from inside. */
  readonly whole?: (keyword: string, argument: unknown, pattern: unknown) => unknown;
}

export interface Translation {
  readonly flavour: Flavour;
  readonly registry: Registry;
  readonly excused: Excused;
  /** The pattern of a schema that is reached `from` another, for the same value or for a part of it. */
  readonly translate: (located: Located, from: Reader, sameValue: boolean) => unknown;
  /** The reader of such a schema, unless that is `true` or `false`. */
  readonly readerOf: (located: Located, from: Reader) => Reader | undefined;
}

/** Reads the keywords of one schema, and refuses any that is malformed. */
export class Reader {
  /** The keywords that count. */
  readonly schema: Dictionary;

  constructor(
    readonly written: Dictionary,
    readonly scope: Scope,
    readonly dynamic: DynamicScope,
    readonly translation: Translation,
  ) {
    this.schema = keywordsInForce(written, scope.dialect, translation.flavour.strict);
  }

  has(keyword: string): boolean {
    return this.schema[keyword] !== undefined;
  }

  malformed(keyword: string, expected: string): TypeError {
    return refusal(`"${keyword}" must be ${expected}`, this.scope);
  }

  get<Type>(
    keyword: string,
    expected: string,
    fits: (value: unknown) => value is Type,
  ): Type | undefined {
    const value = this.schema[keyword];
    if (value === undefined || fits(value)) return value;
    throw this.malformed(keyword, expected);
  }

  number(keyword: string): number | undefined {
    return this.get(keyword, 'a number', (value): value is number => Number.isFinite(value));
  }

  count(keyword: string): number | undefined {
    const fits = (value: unknown): value is number =>
      Number.isInteger(value) && (value as number) >= 0;
    return this.get(keyword, 'a whole number, 0 or more', fits);
  }

  flag(keyword: string): boolean | undefined {
    return this.get(keyword, 'true or false', (value) => typeof value === 'boolean');
  }

  text(keyword: string): string | undefined {
    return this.get(keyword, 'a string', (value) => typeof value === 'string');
  }

  names(keyword: string): string[] | undefined {
    return this.get(keyword, 'an array of strings', isNames);
  }

  entries(keyword: string): [string, unknown][] {
    return Object.entries(this.get(keyword, 'an object', isObject) ?? {});
  }

  /** The pattern of the schema under a keyword, or under a `key` of that, for a part of the value. */
  inner(keyword: string, key?: string | number): unknown {
    return this.translation.translate(this.locate(keyword, key), this, false);
  }

  /** The same for a schema that applies to the value itself. */
  beside(keyword: string, key?: string | number): unknown {
    return this.translation.translate(this.locate(keyword, key), this, true);
  }

  /** The indexes of a keyword that holds a list of schemas. */
  indexes(keyword: string): number[] {
    const fits = (value: unknown): value is unknown[] => isArray(value) && value.length > 0;
    return [...(this.get(keyword, 'an array of one schema or more', fits) ?? []).keys()];
  }

  /** A regex in Unicode mode, as the standard asks, unless it is valid only without that. */
  regex(keyword: string, source: string): RegExp {
    for (const flags of ['u', '']) {
      try {
        return new RegExp(source, flags);
      } catch {
        // The next flags may do.
      }
    }
    throw this.malformed(
      keyword,
      `a valid regular expression, which ${JSON.stringify(source)} is not`,
    );
  }

  whole(keyword: string, pattern: unknown): unknown {
    const { whole } = this.translation.flavour;
    return whole ? whole(keyword, this.schema[keyword], pattern) : pattern;
  }

  locate(keyword: string, key?: string | number): Located {
    const held = this.schema[keyword];
    return key === undefined
      ? { schema: held, scope: below(this.scope, keyword) }
      : { schema: (held as Dictionary)[key], scope: below(this.scope, keyword, key) };
  }
}

export const isNames = (value: unknown): value is string[] =>
  isArray(value) && value.every((name) => typeof name === 'string');
