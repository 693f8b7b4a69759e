import { describe } from '../../engine/describe.js';
import { getOrCreate } from '../../engine/get-or-create.js';
import type { Notes, Shape } from '../../engine/shape.js';
import { withNotes, type Failure, type Place, type Reason } from '../failure.js';

/** Adds to `collector` why `value` fails `pattern`, and returns whether it matches. */
export type Explain = (
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
) => boolean;

/** What all the collectors of one explanation share. */
export interface Session {
  readonly explain: Explain;
  readonly shapes: Map<unknown, Shape>;
  /** The last step into a recursive pattern: where the depth limit is hit, if it is. */
  deepest?: Failure;
  /** For each recursive pattern, the objects that it has been walked over. */
  walked?: Map<unknown, Map<unknown, Walk>>;
  /** Where data is explained in stages, the levels of recursion since this one began. */
  stageDepth?: number;
}

/** How a walk of a recursive pattern over an object ended. */
export interface Walk {
  readonly collector: Collector;
  readonly place: Place | undefined;
  /** The first failure, if it did not match. */
  readonly failure: Failure | undefined;
}

/** Collects failures up to a limit. A walk goes on only while there is room. */
export class Collector {
  readonly failures: Failure[] = [];

  constructor(
    readonly session: Session,
    readonly limit: number,
    /** Set while an alternative is only being tried. */
    readonly trial = false,
  ) {}

  get full(): boolean {
    return this.failures.length >= this.limit;
  }

  shapeOf(pattern: unknown): Shape {
    return getOrCreate(this.session.shapes, pattern, describe);
  }

  add(failure: Failure): false {
    if (!this.full) this.failures.push(failure);
    return false;
  }

  fail(reason: Reason, pattern: unknown, received: unknown, place: Place | undefined): false {
    return this.add({ place, received, reason, patterns: [pattern] });
  }

  /** Words the failures from `start` on by the notes of a pattern around them. */
  note(start: number, { message, translate }: Notes): void {
    const { failures } = this;
    if (message === undefined && !translate) return;
    for (let index = start; index < failures.length; index++)
      failures[index] = withNotes(failures[index] as Failure, message, translate);
  }

  /** The first failure of a pattern, kept out of this collector. It costs what the plain test does. */
  attempt(pattern: unknown, value: unknown, place: Place | undefined): Failure | undefined {
    const trial = new Collector(this.session, 1, true);
    this.session.explain(pattern, value, place, trial);
    return trial.failures[0];
  }
}
