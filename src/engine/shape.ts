import type { Code, Message, Translate } from './issue.js';
import type { Name, Node } from './node.js';

export type TypeName =
  'string' | 'number' | 'boolean' | 'bigint' | 'symbol' | 'function' | 'array' | 'object';

/** JSON Schema keywords. A `pattern` may also be a `RegExp`, or the texts around a template's holes. */
export type Keywords = Record<string, unknown>;

/** What a check that holds other patterns needs in order to write itself as JSON Schema. */
export interface SchemaWriter {
  readonly modern: boolean;
  readonly write: (pattern: unknown) => Keywords;
}

/** Applies a pattern to the checked value, or to its part at `key`. Returns whether to go on. */
export type Visit = (pattern: unknown, value: unknown, key?: PropertyKey) => boolean;

/** Hands `visit` each pattern that applies to a value. `holds` answers a question without failing. */
export type Parts<Value = never> = (value: Value, visit: Visit, holds: Visit) => boolean;

/** A value that matches `base` and passes `accepts`. Every refinement is one of these. */
export interface Check {
  readonly kind: 'check';
  readonly base: unknown;
  readonly accepts: (value: never) => unknown;
  /** Completes "expected …". */
  readonly expected?: string | undefined;
  /** Set where `accepts` runs none of the user's code, so that skipping it cannot be noticed. */
  readonly pure?: boolean;
  /** What `accepts` means in JSON Schema, if it can be said there. */
  readonly keywords?: Keywords | ((writer: SchemaWriter) => Keywords | undefined) | undefined;
  /** For a check that only applies other patterns: lists them, so that they explain a failure. */
  readonly parts?: Parts;
  /** Set where the node's `link` does better than `base` and then `accepts`, and must be used. */
  readonly linked?: boolean;
  /** The code of its failure, and the bound that was missed, where `keywords` do not tell. */
  readonly code?: Code | ((value: never) => readonly [Code, number?]) | undefined;
  /** The class that it asks for. */
  readonly instanceOf?: Function;
  /** What `when` was given. `accepts` calls the predicate with what `base` decodes to. */
  readonly predicate?: (value: never) => unknown;
  readonly options?: WhenOptions | undefined;
  /** What `withRule` finds wrong with a value that matches `base`. */
  readonly problems?: (value: unknown) => readonly Problem[];
  /** Used in place of `expected` where the value is known to be a string, or an array. */
  readonly expectedOf?: Readonly<Record<'string' | 'array', string>>;
}

export type Problem = {
  readonly message: string;
  /** Leads from the checked value to the part that is to take the blame. */
  readonly path?: readonly PropertyKey[] | undefined;
};

export interface WhenOptions {
  /** Completes "expected …". */
  readonly expected?: string | undefined;
  /** The whole message of the predicate's issue. */
  readonly message?: Message | undefined;
  /** Leads from the checked value to the part that is to take the blame. */
  readonly path?: readonly PropertyKey[] | undefined;
}

/** A value that matches `from`, and that `apply` turns into one that matches `to`. */
export interface Conversion {
  readonly kind: 'convert';
  readonly from: unknown;
  /** Gives `FAILED` for a value that it cannot convert. */
  readonly apply: (value: unknown) => unknown;
  readonly to: unknown;
  /** Set for `transform`: `apply` is this, given what `from` decodes to. */
  readonly finish?: (decoded: unknown) => unknown;
  /** With `text` or `tidy` it stands for `to`, and only takes more ways to spell that. */
  readonly syntax?: 'json' | 'text' | 'tidy';
  /** Completes "received …" for a value that `apply` has refused. */
  readonly whyNot?: (value: never) => string;
  /** Says what is wrong with a part of the converted value, where it knows better than `to`. */
  readonly diagnose?: (
    patterns: readonly unknown[],
    received: unknown,
  ) => { readonly code: Code; readonly came: string } | undefined;
}

/** What is said about a pattern without changing what it matches. */
export interface Notes {
  readonly message?: Message | undefined;
  /** The `message` option of a schema, which yields to every other. */
  readonly translate?: Translate | undefined;
  /** Keywords for its JSON Schema. */
  readonly annotations?: Keywords;
  /** The second argument of `withDefault` or `withFallback`, in a box. */
  readonly fallback?: readonly [unknown] | undefined;
  /** Set by `withFallback`, whose first alternative is the pattern that it was given. */
  readonly rescues?: boolean | undefined;
  /** Set where the notes are all that makes a plain pattern a built one, so that `exact` can see through. */
  readonly isPlain?: boolean;
  /** Set where a value decodes as itself, whatever the pattern is made of. */
  readonly whole?: boolean;
  /** Set on what `fromJsonSchema` read: gives a twin with its annotations. */
  readonly annotated?: () => unknown;
}

export type Field = readonly [key: string | symbol, pattern: unknown];

/** The part of Standard Schema v1 that a pattern relies on. */
export interface ForeignSchema {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => {
      readonly value?: unknown;
      readonly issues?: readonly ForeignIssue[];
    };
  };
}

export interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** The shapes that only a helper makes. */
export type BuiltShape =
  | Check
  | Conversion
  | { readonly kind: 'plain'; readonly pattern: unknown }
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'anyOf' | 'allOf'; readonly patterns: readonly unknown[] }
  | { readonly kind: 'not' | 'some'; readonly pattern: unknown }
  | { readonly kind: 'bind'; readonly name: Name; readonly pattern: unknown }
  | { readonly kind: 'lazy'; readonly resolve: () => unknown }
  | {
      readonly kind: 'entries';
      readonly container: 'record' | 'map' | 'set';
      readonly key: unknown;
      readonly value: unknown;
    };

/** What any pattern means, one level deep. Everything that walks patterns switches on this. */
export type Shape =
  | Exclude<BuiltShape, { kind: 'plain' }>
  | { readonly kind: 'type'; readonly name: TypeName }
  | { readonly kind: 'array'; readonly items: readonly unknown[] }
  | { readonly kind: 'object'; readonly fields: readonly Field[]; readonly rest: Node | undefined }
  | { readonly kind: 'foreign'; readonly schema: ForeignSchema };
