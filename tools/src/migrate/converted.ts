import { LeftAlone } from '../syntax/left-alone.js';
import type { Place } from './knowledge.js';
import { use } from './marks.js';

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
  /** Set if it uses a pattern that is written elsewhere. */
  readonly borrows?: boolean;
  /** Set if its anonymous selection is written elsewhere, and so cannot be given a name. */
  readonly hasFixedSelection?: boolean;
  /** Set if it can fail after it has selected. As an alternative, ts-pattern would keep that selection. */
  readonly mayStrand?: boolean;
  /** Why ts-pattern counts it as covering more than casewise does, if it may. */
  readonly coversLess?: string | undefined;
}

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
  borrows: parts.some(({ borrows }) => borrows),
  hasFixedSelection: parts.some(({ hasFixedSelection }) => hasFixedSelection),
  coversLess: parts.find(({ coversLess }) => coversLess)?.coversLess,
});

/** A call of one of casewise's helpers. */
export const helper = (
  name: string,
  parts: readonly Converted[],
  isOptional?: boolean,
): Converted =>
  madeOf(`${use(name)}(${parts.map(({ text }) => text).join(', ')})`, parts, isOptional);

export function unionOf(parts: readonly Converted[]): Converted {
  const strands = parts.some(
    ({ mayStrand, selects }, index) =>
      mayStrand &&
      parts.slice(index + 1).some((later) => selects.some((name) => !later.selects.includes(name))),
  );
  if (strands)
    throw new LeftAlone('ts-pattern keeps what an alternative selected before it failed');
  return helper(
    'anyOf',
    parts,
    parts.some(({ isOptional }) => isOptional),
  );
}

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

/** A pattern as the value of a key. Of those that accept `undefined`, only `P.optional` accepted a missing key. */
export const inKey = (inner: Converted, place: Place): Converted =>
  inner.isOptional && !inner.wasOptional && !place.isThere ? present(inner) : inner;
