/** The kinds of failure. `docs/validation.md` says what each means. */
export type Code =
  | 'type'
  | 'choice'
  | 'missing'
  | 'unexpected'
  | 'key'
  | 'min'
  | 'max'
  | 'above'
  | 'below'
  | 'integer'
  | 'finite'
  | 'multiple'
  | 'short'
  | 'long'
  | 'few'
  | 'many'
  | 'blank'
  | 'email'
  | 'url'
  | 'uuid'
  | 'date'
  | 'format'
  | 'repeated'
  | 'contains'
  | 'excluded'
  | 'union'
  | 'ambiguous'
  | 'conversion'
  | 'custom'
  | 'depth';

/**
 * One reason why a value failed a pattern.
 *
 * @example
 * const result = validate({ id: Number }, { id: '7' });
 * const issues: Issue[] = result.ok ? [] : result.issues;
 * issues[0]?.message; // => 'expected a number, received a string'
 */
export interface Issue {
  /** The keys and indexes that lead from the validated value to `received`. */
  readonly path: PropertyKey[];
  readonly expected: string;
  /** The value that failed. In a thrown error or a Standard Schema result, it is not enumerable. */
  readonly received: unknown;
  /** Names the kind of what came, never a string's content. */
  readonly message: string;
  /** The kind of failure. Every issue that the library makes has one. */
  readonly code?: Code;
  /** The bound that was missed, if any. */
  readonly limit?: number;
}

/** Words an issue. `undefined` leaves that to the next in line. */
export type Translate = (issue: Issue & { readonly code: Code }) => string | undefined;

export type Message = string | Translate;
