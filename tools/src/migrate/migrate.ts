import { isStackOverflow } from '../../../src/engine/recursion.js';
import type { Errors, Ruling } from './rewrite.js';
import { scriptsIn } from '../syntax/scripts.js';
import { Source, Unreadable } from './source.js';
import { encloses, idOf, leftTogether, type Tie, type Tied, type Unit } from './units.js';

/** The ties that the compiler finds: those of a source, and the files that have ties but use no ts-pattern. */
export interface TypedTies {
  of(source: Source): readonly Tie[];
  readonly others: readonly Tied[];
  /** Whether a re-export of ts-pattern may have users that are no sources. */
  readonly hasHiddenUsers: boolean;
}

const NO_RULINGS = new Map<string, Ruling>();

/** Converts a source with no ruling, which finds its units. */
export function survey(source: Source): Source {
  try {
    source.convert({ neededAt: undefined, isStillThrown: true, isStillImported: true }, NO_RULINGS);
  } catch (error) {
    throw isStackOverflow(error) ? new Unreadable('its code is nested too deeply') : error;
  }
  if (!source.parses()) throw new Unreadable('its conversion would not parse');
  return source;
}

/** Converts sources by their rulings, and leaves with each unit that is left those that share a pattern with it. */
export class Conversion {
  /** What each source was last converted by. */
  readonly #inputs = new Map<Source, string>();

  constructor(
    readonly sources: readonly Source[],
    readonly typedTies?: TypedTies,
  ) {}

  run(): void {
    const { sources, typedTies } = this;
    const needing = sources.find(({ needsErrorAt }) => needsErrorAt !== undefined);
    const together = new Map(sources.map((source) => [source, new Map<string, Ruling>()]));
    let errors: Errors = {
      neededAt: needing?.where(needing.needsErrorAt as number),
      isStillThrown: false,
      isStillImported: typedTies?.hasHiddenUsers ?? true,
    };
    for (let isSettled = false; !isSettled;) {
      for (const [source, rulings] of together) this.#convert(source, errors, rulings);
      const tied = sources.map((source): Tied => ({
        units: source.units,
        ties: [...source.syntaxTies(), ...(typedTies?.of(source) ?? [])],
        where: (at) => source.where(at),
      }));
      const reasons = leftTogether([...tied, ...(typedTies?.others ?? [])]);
      for (const [source, rulings] of together)
        for (const unit of source.units)
          if (reasons.has(unit)) rulings.set(idOf(unit), { left: reasons.get(unit) as string });
      const isStillThrown = sources.some(({ units }) =>
        units.some(({ left, kind }) => left && kind !== 'type'),
      );
      const isStillImported =
        errors.isStillImported || sources.some(({ needsBarrel }) => needsBarrel);
      isSettled =
        !reasons.size &&
        isStillThrown === errors.isStillThrown &&
        isStillImported === errors.isStillImported;
      errors = { ...errors, isStillThrown: errors.isStillThrown || isStillThrown, isStillImported };
    }
  }

  #convert(source: Source, errors: Errors, together: ReadonlyMap<string, Ruling>): void {
    const input = JSON.stringify([
      [...source.rulings],
      [...together],
      errors.neededAt,
      source.script.code.includes('NonExhaustiveError') && errors,
      source.units.some(({ kind }) => kind === 'export') && errors.isStillImported,
    ]);
    if (this.#inputs.get(source) !== input) source.convert(errors, together);
    this.#inputs.set(source, input);
  }
}

export interface Migrated {
  readonly code: string;
  /** The number of chains and `isMatching` calls that were converted. */
  readonly converted: number;
  readonly remarks: readonly Remark[];
}

/** Something that the user is to look at. */
export interface Remark {
  readonly line: number;
  readonly reason: string;
  /** Whether the code is left as it was. Otherwise it is converted, but checked less. */
  readonly isLeft: boolean;
}

/** What became of a source. */
export function outcomeOf(source: Source): Migrated {
  const { code, units } = source;
  const isInLeftPattern = (unit: Unit): boolean =>
    units.some(
      (other) =>
        other !== unit &&
        other.left &&
        other.patterns.some((span) => encloses(span, unit) && idOf(other) !== idOf(unit)),
    );
  const remarks = units.flatMap((unit): Remark[] => {
    const reason = unit.left ?? unit.weakened;
    return reason && !isInLeftPattern(unit)
      ? [{ line: source.lineOf(unit.start), reason, isLeft: !!unit.left }]
      : [];
  });
  return {
    code,
    converted: units.filter(({ kind, left }) => kind === 'match' && !left).length,
    remarks,
  };
}

/** Rewrites one module from ts-pattern to casewise, by its syntax alone. */
export function migrate(code: string, path: string): Migrated {
  const sources = scriptsIn(path, code).map((script) => survey(new Source(script)));
  new Conversion(sources).run();
  return outcomeOf(sources[0] as Source);
}
