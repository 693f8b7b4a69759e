import { describe } from '../../engine/describe.js';
import type { Shape } from '../../engine/node.js';
import type { Fault, Finding, Place } from '../failure.js';

/** Adds to `report` why `value` fails `pattern`, and returns whether it matches. */
export type Explain = (
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  report: Report,
) => boolean;

/** What all the reports of one explanation share. */
export interface Session {
  readonly explain: Explain;
  readonly shapes: Map<unknown, Shape>;
  /** The last step into a recursive pattern: where the depth limit is hit, if it is. */
  deepest?: Finding;
}

/** Collects findings up to a limit. A walk goes on only while there is room. */
export class Report {
  readonly findings: Finding[] = [];

  constructor(
    readonly session: Session,
    readonly limit: number,
    /** Set while an alternative is only being tried. */
    readonly trial = false,
  ) {}

  get full(): boolean {
    return this.findings.length >= this.limit;
  }

  shapeOf(pattern: unknown): Shape {
    const { shapes } = this.session;
    let shape = shapes.get(pattern);
    if (!shape) shapes.set(pattern, (shape = describe(pattern)));
    return shape;
  }

  add(finding: Finding): false {
    if (!this.full) this.findings.push(finding);
    return false;
  }

  fail(fault: Fault, pattern: unknown, received: unknown, place: Place | undefined): false {
    return this.add({ place, received, fault, patterns: [pattern] });
  }

  /** The first failure of a pattern, kept out of this report. It costs what the plain test does. */
  attempt(pattern: unknown, value: unknown, place: Place | undefined): Finding | undefined {
    const trial = new Report(this.session, 1, true);
    this.session.explain(pattern, value, place, trial);
    return trial.findings[0];
  }
}
