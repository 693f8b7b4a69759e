// Compiles the converted code, and takes back as little as makes it as free of errors as it was.
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import type { Conversion } from '../migrate.js';
import type { Source } from '../source.js';
import { covers, idOf, type Unit } from '../units.js';
import type { Overlay, Problem, Project } from './project.js';
import { shiftOf, type Workspace } from './workspace.js';

/** A case that can never match, which ts-pattern accepted. */
export interface DeadCase {
  readonly source: Source;
  readonly at: number;
  readonly unit: string;
}

type Suspect = readonly [source: Source, unit: Unit];

/** An error outside any unit is put down to one after another, this many times, and then to all at once. */
const MOST_GUESSES = 5;

/** An unused `@ts-expect-error`, which is about the code after it. */
const UNUSED_EXPECTATION = 2578;

const DEAD = /UnreachableCase<|ImpossiblePattern<|ObjectPatternForArray</;

function briefly({ message, code }: Problem): string {
  const missing = /MissingCases<(.*)>/.exec(message)?.[1];
  const text = DEAD.test(message)
    ? 'it has a dead case'
    : missing
      ? `no case is sure to handle ${missing}`
      : `TS${code}: ${message.split('\n')[0] as string}`;
  return text.length > 160 ? `${text.slice(0, 159)}…` : text;
}

export class Verification {
  readonly #dead: DeadCase[] = [];
  readonly #sources: ReadonlyMap<string, Source>;
  /** The errors that each file had, as keys. They are looked for only where there are some afterwards. */
  readonly #before = new Map<string, string[]>();
  /** For each error outside any unit, the units that were left in turn to see if it would go. */
  readonly #guesses = new Map<string, Suspect[]>();

  constructor(
    readonly workspace: Workspace,
    readonly conversion: Conversion,
    readonly onFile: (done: number, all: number) => void,
  ) {
    this.#sources = new Map(conversion.sources.map((source) => [source.script.name, source]));
  }

  /** Settles the rulings, and gives the dead cases that came to light. */
  run(): DeadCase[] {
    // Files with errors are checked until they have none. Those that import them are checked after that.
    const unchecked = new Set(this.#overlay().keys());
    for (let files: string[] = []; files.length || unchecked.size;) {
      if (!files.length) {
        files = [...this.workspace.withImporters(unchecked)];
        unchecked.clear();
      }
      const texts = this.#overlay();
      const problems = this.#newProblems(files, texts);
      const ruled = new Set<Unit>();
      const handled = problems.filter((problem) => this.#blame(problem, texts, ruled));
      this.conversion.run();
      for (const [name, { code, script }] of this.#sources)
        if (code.slice(shiftOf(code)) !== (texts.get(name) ?? script.code.slice(shiftOf(code))))
          unchecked.add(name);
      files = [...new Set(handled.map(({ file }) => file))];
    }
    return this.#dead.filter(({ source, unit }) =>
      source.units.some((each) => idOf(each) === unit && !each.left),
    );
  }

  #overlay(): Overlay {
    const changed = [...this.#sources].filter(
      ([name, { code, script }]) => code !== script.code && this.workspace.projectOf(name),
    );
    return new Map(changed.map(([name, { code }]) => [name, code.slice(shiftOf(code))]));
  }

  #problemsIn(files: readonly string[], overlay: Overlay): Problem[] {
    const byProject = new Map<Project | undefined, string[]>();
    for (const file of files)
      getOrCreate(byProject, this.workspace.projectOf(file), () => []).push(file);
    let done = 0;
    return [...byProject].flatMap(
      ([project, own]) =>
        project?.problemsIn(own, overlay, () => this.onFile(++done, files.length)) ?? [],
    );
  }

  /** An error is known by its kind and the code that it points at, as its place and its wording may change. */
  #keyOf({ file, start, end, code }: Problem, overlay: Overlay): string {
    const text = overlay.get(file) ?? this.workspace.fileOf(file)?.text ?? '';
    return `${file} ${code} ${text.slice(start, Math.min(end, start + 60)).split('\n')[0] as string}`;
  }

  #newProblems(files: readonly string[], overlay: Overlay): Problem[] {
    const problems = this.#problemsIn(files, overlay);
    const unknown = [...new Set(problems.map(({ file }) => file))].filter(
      (file) => !this.#before.has(file),
    );
    for (const file of unknown) this.#before.set(file, []);
    for (const problem of this.#problemsIn(unknown, new Map()))
      this.#before.get(problem.file)?.push(this.#keyOf(problem, new Map()));
    const old = new Map([...this.#before].map(([file, keys]) => [file, [...keys]]));
    return problems.filter((problem) => {
      const keys = old.get(problem.file) as string[];
      const index = keys.indexOf(this.#keyOf(problem, overlay));
      return index < 0 || !keys.splice(index, 1);
    });
  }

  /** Rules on the unit that an error is due to. It returns whether there was one left to rule on. */
  #blame(problem: Problem, overlay: Overlay, ruled: Set<Unit>): boolean {
    const source = this.#sources.get(problem.file);
    const at =
      (problem.code === UNUSED_EXPECTATION
        ? problem.end + (source?.code.slice(problem.end).search(/\n\s*\S.*\n/) ?? 0)
        : problem.start) + shiftOf(source?.code ?? '');
    const traces = source?.traces.filter((trace) => covers(trace, at)) ?? [];
    const unit = traces
      .map(({ was }) => source?.units.find((each) => idOf(each) === idOf(was)))
      .find(Boolean);
    if (!source || !unit) return this.#guess(problem, this.#keyOf(problem, overlay));
    const id = idOf(unit);
    if (DEAD.test(problem.message) && unit.isStrict)
      this.#dead.push({ source, at: (traces[0]?.was ?? unit).start, unit: id });
    if (!ruled.has(unit))
      source.rule(
        id,
        unit.isStrict
          ? { lenient: briefly(problem) }
          : { left: `it would not compile: ${briefly(problem)}` },
      );
    ruled.add(unit);
    return true;
  }

  #guess(problem: Problem, key: string): boolean {
    const tried = getOrCreate(this.#guesses, key, () => []);
    const isTried = ([source, unit]: Suspect): boolean =>
      tried.some(([other, guess]) => other === source && idOf(guess) === idOf(unit));
    const rings = this.#suspectsOf(problem).filter((ring) => ring.length);
    const next =
      tried.length < MOST_GUESSES ? rings.flat().find((each) => !isTried(each)) : undefined;
    const wrong = tried.at(-1);
    if (next && wrong) wrong[0].rule(idOf(wrong[1]), undefined);
    const left = next ? [next] : (rings[0] ?? []);
    const reason = `${problem.file.split('/').at(-1) as string} would not compile: ${briefly(problem)}`;
    for (const [source, unit] of left) source.rule(idOf(unit), { left: reason });
    if (next) tried.push(next);
    return left.length > 0;
  }

  /** The converted units that may be to blame: those of the file from the nearest on, then of its imports, and so on outwards. */
  #suspectsOf({ file, start }: Problem): Suspect[][] {
    const convertedIn = (name: string): Suspect[] => {
      const source = this.#sources.get(name);
      return source?.units.filter(({ left }) => !left).map((unit): Suspect => [source, unit]) ?? [];
    };
    const distance = ([source, unit]: Suspect): number => {
      const at = source.traces.find(({ was }) => idOf(was) === idOf(unit))?.start ?? 0;
      return Math.abs(start - at);
    };
    const rings = [convertedIn(file).sort((left, right) => distance(left) - distance(right))];
    const seen = new Set([file]);
    for (let ring = [file]; ring.length;) {
      ring = ring
        .flatMap((name) => this.workspace.projectOf(name)?.importsOf(name) ?? [])
        .filter((name) => !seen.has(name) && seen.add(name));
      rings.push(ring.flatMap(convertedIn));
    }
    return rings;
  }
}
