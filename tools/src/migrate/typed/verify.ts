// Compiles the converted code, and takes back as little as makes it as free of errors as it was.
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import type { Conversion } from '../migrate.js';
import type { Source } from '../source.js';
import { covers, encloses, idOf, type Unit } from '../units.js';
import { Findings, LOST_TYPE } from './findings.js';
import type { Overlay, Problem } from './project.js';
import type { Results, Widening } from './results.js';
import { shiftOf, type Workspace } from './workspace.js';

/** A case that can never match, which ts-pattern accepted. */
export interface DeadCase {
  readonly source: Source;
  readonly at: number;
  readonly unit: string;
}

/** What came to light in code that is converted all the same. */
export interface Notices {
  readonly deadCases: readonly DeadCase[];
  readonly widened: readonly Widening[];
}

type Suspect = readonly [source: Source, unit: Unit];

/** An error outside any unit is put down to one after another, this many times, and then to all at once. */
const MOST_GUESSES = 5;

/** After this many rounds of compiling, all errors are ruled on at once. */
const PATIENT_ROUNDS = 30;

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
  readonly #findings: Findings;
  /** For each error whose cause is in doubt, the units that were left in turn to see if it would go. */
  readonly #guesses = new Map<string, Suspect[]>();

  constructor(
    readonly workspace: Workspace,
    readonly conversion: Conversion,
    results: Results,
    onFile: (done: number, all: number) => void,
  ) {
    this.#sources = new Map(conversion.sources.map((source) => [source.script.name, source]));
    this.#findings = new Findings(workspace, results, this.#sources, onFile);
  }

  /** Settles the rulings. */
  run(): Notices {
    // Files with errors are checked until they have none. Those that import them are checked after that.
    const unchecked = new Set(this.#overlay().keys());
    for (let files: string[] = [], round = 0; files.length || unchecked.size; round++) {
      if (!files.length) {
        files = [...this.workspace.withImporters(unchecked)];
        unchecked.clear();
      }
      const texts = this.#overlay();
      files = this.#ruleOn(this.#findings.in(files, texts), texts, round < PATIENT_ROUNDS);
      this.conversion.run();
      for (const [name, { code, script }] of this.#sources)
        if (code.slice(shiftOf(code)) !== (texts.get(name) ?? script.code.slice(shiftOf(code))))
          unchecked.add(name);
    }
    const deadCases = this.#dead.filter(({ source, unit }) =>
      source.units.some((each) => idOf(each) === unit && !each.left),
    );
    return { deadCases, widened: this.#findings.widened };
  }

  #overlay(): Overlay {
    const changed = [...this.#sources].filter(
      ([name, { code, script }]) => code !== script.code && this.workspace.projectOf(name),
    );
    return new Map(changed.map(([name, { code }]) => [name, code.slice(shiftOf(code))]));
  }

  /** One error brings others, in the matches around it and in what uses its result. Only the likely causes are ruled on. */
  #ruleOn(problems: readonly Problem[], overlay: Overlay, isPatient: boolean): string[] {
    const byFile = new Map<string, Problem[]>();
    for (const problem of problems) getOrCreate(byFile, problem.file, () => []).push(problem);
    const reach = new Map(
      [...byFile.keys()].map((file) => [file, this.workspace.withImporters([file])]),
    );
    const sizeOf = (file: string): number => reach.get(file)?.size ?? 0;
    const ruled = new Set<Unit>();
    const again: string[] = [];
    for (const [file, own] of [...byFile].sort(([left], [right]) => sizeOf(right) - sizeOf(left))) {
      const isDownstream = isPatient && again.some((other) => reach.get(other)?.has(file));
      const blame = (some: readonly Problem[]): boolean =>
        some.filter((problem) => this.#blame(problem, overlay, ruled)).length > 0;
      if (isDownstream || (isPatient && blame(this.#causesAmong(own))) || blame(own))
        again.push(file);
    }
    return again;
  }

  /** Of a file's problems, those that the library itself names, or else those of the first unit to end. */
  #causesAmong(problems: readonly Problem[]): Problem[] {
    const dead = problems.filter(({ message }) => DEAD.test(message));
    if (dead.length) return dead;
    const endOf = (problem: Problem): number => this.#placeOf(problem)?.unit.end ?? Infinity;
    const first = Math.min(...problems.map(endOf));
    const own = problems.filter((problem) => endOf(problem) === first);
    const missing = problems.filter(({ message }) => message.includes('MissingCases<'));
    return own.every(({ code }) => code === LOST_TYPE) && missing.length ? missing : own;
  }

  /** The innermost unit that a problem is in, and where the part of it that has the problem was. */
  #placeOf(problem: Problem): { source: Source; unit: Unit; at: number } | undefined {
    const source = this.#sources.get(problem.file);
    if (!source) return undefined;
    const at =
      (problem.code === UNUSED_EXPECTATION
        ? problem.end + source.code.slice(problem.end).search(/\n\s*\S.*\n/)
        : problem.start) + shiftOf(source.code);
    const traces = source.traces.filter((trace) => covers(trace, at));
    const unit = traces
      .map(({ was }) => source.units.find((each) => idOf(each) === idOf(was)))
      .find(Boolean);
    return unit && { source, unit, at: (traces[0]?.was ?? unit).start };
  }

  /** Rules on the unit that a problem is due to. It returns whether there was one left to rule on. */
  #blame(problem: Problem, overlay: Overlay, ruled: Set<Unit>): boolean {
    const place = this.#placeOf(problem);
    if (!place) return this.#guess(problem, this.#findings.keyOf(problem, overlay));
    const { source, unit, at } = place;
    const id = idOf(unit);
    if (DEAD.test(problem.message) && unit.isStrict) this.#dead.push({ source, at, unit: id });
    if (ruled.has(unit)) return true;
    ruled.add(unit);
    if (problem.code === LOST_TYPE) source.rule(id, { left: problem.message });
    else if (this.#suspectInner(problem, source, unit)) return true;
    else
      source.rule(
        id,
        unit.isStrict
          ? { lenient: briefly(problem) }
          : { left: `it would not compile: ${briefly(problem)}` },
      );
    return true;
  }

  /** Leaves the next match inside a unit, to see if the unit's error goes. It returns whether there was one to try. */
  #suspectInner(problem: Problem, source: Source, unit: Unit): boolean {
    if (DEAD.test(problem.message) || problem.message.includes('MissingCases<')) return false;
    const tried = getOrCreate(
      this.#guesses,
      `${problem.file} ${idOf(unit)} ${problem.code}`,
      () => [],
    );
    const inside = this.#suspectsOf(problem)[0]?.find(
      ([, each]) =>
        each.kind === 'match' &&
        each !== unit &&
        encloses(unit, each) &&
        !tried.some(([, guess]) => idOf(guess) === idOf(each)),
    );
    const wrong = tried.at(-1);
    if (wrong && source.rulings.get(idOf(wrong[1]))?.left) source.rule(idOf(wrong[1]), undefined);
    if (!inside || tried.length >= MOST_GUESSES) return false;
    tried.push(inside);
    source.rule(idOf(inside[1]), {
      left: `the match around it would not compile: ${briefly(problem)}`,
    });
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
        .flatMap((name) => this.workspace.importsOf(name))
        .filter((name) => !seen.has(name) && seen.add(name));
      rings.push(ring.flatMap(convertedIn));
    }
    return rings;
  }
}
