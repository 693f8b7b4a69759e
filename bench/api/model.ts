/** A schema as data, from which each library's source is written. */
export type Model =
  | { kind: 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'any' }
  | { kind: 'choice'; values: readonly unknown[] }
  | { kind: 'optional' | 'list' | 'record'; of: Model }
  | { kind: 'default'; of: Model; value: unknown }
  | { kind: 'union'; options: readonly Model[] }
  | { kind: 'object'; fields: readonly (readonly [key: string, model: Model])[]; open?: boolean }
  | { kind: 'named'; name: string };

/** A whole API. */
export interface Api {
  readonly name: string;
  /** Each after those that it names. */
  readonly definitions: ReadonlyMap<string, Model>;
  /** The definitions that a program asks about its input. */
  readonly roots: readonly string[];
  readonly samples: readonly (readonly [root: string, value: unknown])[];
}
