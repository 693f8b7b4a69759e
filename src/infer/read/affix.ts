import type { IsUnion, IsUnit } from '../support/type-logic.js';

/** Where `startsWith`, `endsWith` and `includes` look for their text. */
export type AffixSide = 'start' | 'end' | 'anywhere';

/** The strings that have `Text` there. `WithAffix<'a', 'start'>` is `a${string}`. */
export type WithAffix<Text, At> =
  `${At extends 'start' ? '' : string}${Text & string}${At extends 'end' ? '' : string}`;

/** The form of such a refinement. Only one known text says more than "some strings". */
export type AffixForm<Text, At extends AffixSide> =
  [IsUnit<Text>, IsUnion<Text>] extends [true, false] ?
    Text extends '' ?
      { type: string }
    : { affix: Text; at: At }
  : { type: string };
