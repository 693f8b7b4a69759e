// What is wrong with converted code that was not wrong before.
import type { Source } from '../source.js';
import { newErrors } from './new-errors.js';
import { NO_OVERLAY, type Overlay, type Problem, type Project } from './project.js';
import type { Results, Widening } from './results.js';
import type { Workspace } from './workspace.js';

/** The code of a match that compiles, but whose result has lost its type. */
export const LOST_TYPE = 0;

export class Findings {
  /** The errors that each file had, as keys. They are looked for only where there are some afterwards. */
  readonly #before = new Map<string, string[]>();
  readonly #widened = new Map<string, Widening[]>();

  constructor(
    readonly workspace: Workspace,
    readonly results: Results,
    readonly sources: ReadonlyMap<string, Source>,
    readonly onFile: (done: number, all: number) => void,
  ) {}

  /** An error is known by its kind and the code that it points at, as its place and its wording may change. */
  keyOf({ file, start, end, code }: Problem, overlay: Overlay): string {
    const text = overlay.get(file) ?? this.workspace.textOf(file);
    return `${file} ${code} ${text.slice(start, Math.min(end, start + 60)).split('\n')[0] as string}`;
  }

  in(files: readonly string[], overlay: Overlay): Problem[] {
    let done = 0;
    return this.workspace.byProject(files).flatMap(([project, own]) => {
      const errors = project.problemsIn(own, overlay, () => this.onFile(++done, files.length));
      const lost = own.flatMap((file) => this.#lostIn(file, overlay));
      return [...this.#newAmong(errors, project, overlay), ...lost];
    });
  }

  /** The results that were wider when their files were last checked. */
  get widened(): Widening[] {
    return [...this.#widened.values()].flat();
  }

  #newAmong(errors: readonly Problem[], project: Project, overlay: Overlay): Problem[] {
    const files = [...new Set(errors.map(({ file }) => file))];
    const unknown = files.filter((file) => !this.#before.has(file));
    for (const file of unknown) this.#before.set(file, []);
    for (const problem of project.problemsIn(unknown, NO_OVERLAY, () => {}))
      this.#before.get(problem.file)?.push(this.keyOf(problem, NO_OVERLAY));
    const old = files.flatMap((file) => this.#before.get(file) as string[]);
    return newErrors(errors, old, (problem) => this.keyOf(problem, overlay));
  }

  /** The matches of a file whose results have lost their types. Those that are only wider are noted. */
  #lostIn(file: string, overlay: Overlay): Problem[] {
    const source = this.sources.get(file);
    if (!source) return [];
    const { lost, widened } = this.results.changesIn(source, overlay);
    this.#widened.set(file, widened);
    const message = 'the type of its result would be lost';
    return lost.map((span) => ({ ...span, file, code: LOST_TYPE, message }));
  }
}
