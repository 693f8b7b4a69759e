import type { Keywords } from '../../engine/shape.js';
import type { Path } from '../../plan/find-tags.js';

export type Side = 'input' | 'output';

/** How a JSON Schema may differ from its pattern. */
export type Freedom = {
  /** Gives every object pattern with no spread `additionalProperties: false`. */
  readonly closed?: boolean | undefined;
  /** For the strict modes of model providers: `closed`, with every key required and only the keywords that they share. */
  readonly strict?: boolean | undefined;
  /** Leaves out each check that cannot be expressed, so that the result accepts more. */
  readonly loose?: boolean | undefined;
};

export type Settings = Freedom & {
  readonly target: 'draft-2020-12' | 'draft-07';
  /** The output is what the pattern decodes to. */
  readonly side: Side;
};

/**
 * How a part is written, where that is not as the whole is:
 * - `text`: it is the input of `fromText`.
 * - `condition`: a value need not match it, or is not decoded by it. It is never closed or loosened.
 */
export type Mode = 'plain' | 'text' | 'condition';

/** What the writers of objects, arrays and checks need of the exporter. */
export interface Writing {
  readonly settings: Settings;
  readonly modern: boolean;
  readonly mode: Mode;
  readonly side: Side;
  write(pattern: unknown, path: Path): Keywords;
  /** Writes the pattern of a whole value, a key or an item. */
  writePlace(pattern: unknown, path: Path): Keywords;
  writeCondition(pattern: unknown, path: Path): Keywords;
  /** What `write` gives or, if that cannot be expressed and need not be, `wider`. */
  unlessLoose(wider: Keywords, write: () => Keywords): Keywords;
}
