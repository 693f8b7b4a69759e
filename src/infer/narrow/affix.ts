import type { WithAffix } from '../read/affix.js';
import type { Join } from '../read/items.js';
import type { IsUnit, List } from '../support/type-logic.js';
import type { MeetLiteral } from './overlap.js';

/** The strings that may have an affix. `SelectAffix<'ab' | 'b', 'a', 'start'>` is `'ab'`, and of `string` it is a template. */
export type SelectAffix<Value, Text, At> =
  Value extends WithAffix<Text, At> ? Value
  : Value extends string ?
    IsUnit<Value> extends true ? never
    : At extends 'anywhere' ? Value
    : string extends Value ? WithAffix<Text, At>
    : Differ<Letters<Value, At>, Letters<Text, At>> extends true ? never
    : Value
  : MeetLiteral<Value, string>;

/** The characters and placeholders of a template, from one end. `Letters<'ab', 'end'>` is `['b', 'a']`. */
type Letters<Text, From, Found extends List = []> =
  Text extends '' ? Found
  : Text extends `${infer First}${infer Others}` ?
    Letters<Others, From, Join<First, Found, Far<From>>>
  : Join<Text, Found, Far<From>>;

type Far<From> = From extends 'start' ? 'last' : 'first';

/** Whether two texts differ before either ends, or the first reaches a placeholder. */
type Differ<Own, Wanted> =
  [Own, Wanted] extends [[infer Letter, ...infer OwnRest], [infer Other, ...infer WantedRest]] ?
    IsUnit<Letter> extends true ?
      Letter extends Other ?
        Differ<OwnRest, WantedRest>
      : true
    : false
  : false;
