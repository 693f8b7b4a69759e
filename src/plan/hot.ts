import { isRecursing } from '../engine/recursion.js';

// A JavaScript engine learns where a key is kept once for each `object[key]` in the source. One that
// serves every key of every pattern learns nothing, and is several times slower. So the library
// holds spare copies of the few lines that handle one key, and gives each key of a pattern that runs
// often a copy of its own. That is close to generated code in speed, and nothing is generated. When
// the spares are used up, patterns stay with their shared loop.

/** How often a pattern runs before it is given spares. They are never given back. */
const HOT = 1000;

/** The build writes `fn` out `count` times, as only separate source is learnt separately. */
export const copiesOf = <Fn>(count: number, fn: Fn): Fn[] => new Array<Fn>(count).fill(fn);

/** Makes the function that handles one key by `step`, and then goes on with `next`. */
export type Link<Step, Chain> = (key: PropertyKey, step: Step, next: Chain) => Chain;

/** A link for each of `steps` in order, taken out of `spares` if enough are left. */
export function chain<Step, Chain>(
  spares: Link<Step, Chain>[],
  steps: readonly (readonly [key: PropertyKey, step: Step])[],
  end: Chain,
): Chain | undefined {
  if (steps.length > spares.length) return undefined;
  return steps.reduceRight(
    (next, [key, step]) => (spares.pop() as Link<Step, Chain>)(key, step, next),
    end,
  );
}

/** Counts a run of a pattern. With `isHot`, the pattern is hot at once, because one around it is. */
export type Hot<Made> = (isHot?: boolean) => Made | undefined;

/**
 * Gives what `make` makes, once a pattern is hot. It gives nothing inside a recursive pattern, where
 * a call for each key would use up the stack that depth needs.
 */
export function whenHot<Made>(make: () => Made | undefined): Hot<Made> {
  let runs = 0;
  let made: Made | undefined;
  return (isHot) => {
    if (isRecursing()) return undefined;
    if (runs < HOT && (isHot || ++runs === HOT)) {
      runs = HOT;
      made = make();
    }
    return made;
  };
}
