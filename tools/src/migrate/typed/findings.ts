// What is wrong with converted code that was not wrong before.
import type { Source } from '../source.js';
import { idOf, type Span, type Unit } from '../units.js';
import { NO_OVERLAY, type Overlay, type Problem, type Project } from './project.js';
import { vagueDepth } from './vagueness.js';
import { shiftOf, type Workspace } from './workspace.js';

/** The code of a match that compiles, but whose result has lost its type. */
export const WIDENED = 0;

/** A converted match with an `unknown` or `any` in its result. */
interface Vague extends Span {
  readonly file: string;
  readonly unit: Unit;
  readonly depth: number;
}

export class Findings {
  /** The errors that each file had, as keys. They are looked for only where there are some afterwards. */
  readonly #before = new Map<string, string[]>();
  readonly #depths = new Map<string, number>();

  constructor(
    readonly workspace: Workspace,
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
      const vague = own.flatMap((file) => this.#vagueIn(file, project, overlay));
      const fresh = this.#newAmong(errors, project, overlay);
      const widened = vague.filter(
        ({ file, unit, depth }) => depth < this.#depthBefore(file, unit, project),
      );
      const message = 'the type of its result would be lost';
      return [
        ...fresh,
        ...widened.map(({ file, start, end }) => ({ file, start, end, code: WIDENED, message })),
      ];
    });
  }

  #newAmong(errors: readonly Problem[], project: Project, overlay: Overlay): Problem[] {
    const files = [...new Set(errors.map(({ file }) => file))];
    const unknown = files.filter((file) => !this.#before.has(file));
    for (const file of unknown) this.#before.set(file, []);
    for (const problem of project.problemsIn(unknown, NO_OVERLAY, () => {}))
      this.#before.get(problem.file)?.push(this.keyOf(problem, NO_OVERLAY));
    const old = new Map(files.map((file) => [file, [...(this.#before.get(file) as string[])]]));
    return errors.filter((problem) => {
      const keys = old.get(problem.file) as string[];
      const index = keys.indexOf(this.keyOf(problem, overlay));
      return index < 0 || !keys.splice(index, 1);
    });
  }

  #shifted(file: string, { start, end }: Span): Span {
    const shift = shiftOf(this.sources.get(file)?.code ?? '');
    return { start: start - shift, end: end - shift };
  }

  #vagueIn(file: string, project: Project, overlay: Overlay): Vague[] {
    const source = this.sources.get(file);
    if (!source?.typed || !/\.[cm]?tsx?$/.test(file)) return [];
    return source.units.flatMap((unit): Vague[] => {
      const trace =
        unit.kind === 'match' &&
        !unit.left &&
        source.traces.findLast(({ was }) => idOf(was) === idOf(unit));
      if (!trace) return [];
      const span = this.#shifted(file, trace);
      const depth = vagueDepth(file, span, project.ask(overlay));
      return depth < Infinity ? [{ ...span, file, unit, depth }] : [];
    });
  }

  #depthBefore(file: string, unit: Unit, project: Project): number {
    const key = `${file} ${idOf(unit)}`;
    const depth =
      this.#depths.get(key) ?? vagueDepth(file, this.#shifted(file, unit), project.ask());
    this.#depths.set(key, depth);
    return depth;
  }
}
