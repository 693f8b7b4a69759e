/**
 * A value cut in two by a pattern. `Facts` is a union of `Fact`s and of the bindings that were made.
 * The halves of a union's members are simply joined with `|`.
 */
export interface Halves<out Matched, out Left, out Facts> {
  matched: Matched;
  left: Left;
  facts: Facts;
}

export type AnyHalves = Halves<unknown, unknown, unknown>;

/**
 * What a cut found out on its way, which spares comparing large types afterwards.
 * - `hit`, `miss`: the matched half, or the other one, is not empty.
 * - `narrowed`, `reduced`: the matched half, or the other one, is less than the whole.
 * - `split`: some member may have been left in several pieces.
 * - `flat`: the whole pattern is a literal, a tag or `_`.
 * - `listed`: an `anyOf` lists a literal that was not found, and which may be misspelt.
 * - `unvetted`: some of the pattern was not looked at here, so it may hide a mistake or a capture.
 * - `unsure`: the halves are not to be used.
 */
export type Fact =
  'hit' | 'miss' | 'narrowed' | 'reduced' | 'split' | 'flat' | 'listed' | 'unvetted' | 'unsure';

export type Taken<Value, Facts = never> = Halves<Value, never, 'hit' | 'reduced' | Facts>;
export type Missed<Value, Facts = never> = Halves<never, Value, 'miss' | 'narrowed' | Facts>;
export type Unsure = Halves<never, never, 'unsure'>;

/** Halves that were worked out apart. `Changes` is only asked for where neither is empty. */
export type Weighed<Matched, Left, Facts, Changes extends { facts: unknown }> =
  NoInfer<Matched> extends never ?
    NoInfer<Left> extends never ?
      Unsure
    : Missed<Left, Facts>
  : NoInfer<Left> extends never ? Taken<Matched, Facts>
  : Halves<Matched, Left, 'hit' | 'miss' | Facts | Changes['facts']>;
