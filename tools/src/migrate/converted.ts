import { use } from './file-context.js';

/** A pattern of ts-pattern, as casewise writes it. */
export interface Converted {
  readonly text: string;
  /** The names that it selects. */
  readonly selects: readonly string[];
  /** Whether ts-pattern accepts a missing key here. */
  readonly wasOptional?: boolean;
  /** Whether casewise may. */
  readonly isOptional?: boolean | undefined;
  /** Set on an object pattern that has become an `anyOf`, and so can no longer be spread. */
  readonly isWidened?: boolean;
  /** Set if it has a predicate that may be generic, which only `is` narrows by. */
  readonly needsIs?: boolean;
  /** Why ts-pattern counts it as covering more than casewise does, if it may. */
  readonly coversLess?: string | undefined;
}

/** Stands for the name of an anonymous selection until the handler has given it one. */
export const ANONYMOUS = '\u0001';

export const plain = (text: string): Converted => ({ text, selects: [] });

/** A pattern that is made of `parts`, and selects what they do. */
export const madeOf = (
  text: string,
  parts: readonly Converted[],
  isOptional?: boolean,
): Converted => ({
  text,
  isOptional,
  selects: [...new Set(parts.flatMap(({ selects }) => selects))],
  needsIs: parts.some(({ needsIs }) => needsIs),
  coversLess: parts.find(({ coversLess }) => coversLess)?.coversLess,
});

/** A call of one of casewise's helpers. */
export const helper = (
  name: string,
  parts: readonly Converted[],
  isOptional?: boolean,
): Converted =>
  madeOf(`${use(name)}(${parts.map(({ text }) => text).join(', ')})`, parts, isOptional);

export const unionOf = (parts: readonly Converted[]): Converted =>
  helper(
    'anyOf',
    parts,
    parts.some(({ isOptional }) => isOptional),
  );

export const optionalOf = (inner: Converted): Converted => ({
  ...helper('optional', [inner], true),
  wasOptional: true,
});

/** The same pattern, needing its key or item to be there. */
export const present = (inner: Converted): Converted => ({
  ...helper('allOf', [plain(use('_')), inner]),
  coversLess:
    inner.coversLess ?? 'ts-pattern counts a missing key as covered, though it does not match one',
});
