import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import type { Script } from '../../syntax/scripts.js';
import type { Typed } from '../source.js';
import type { Config, Configs } from './configs.js';
import { Project } from './project.js';
import { remembered } from './remembered.js';
import { TypedKnowledge } from './typed-knowledge.js';

/** The compiler drops a byte-order mark. */
export const shiftOf = (code: string): number => Number(code.startsWith('\ufeff'));

/** What is kept of one of the user's files. */
interface Entry {
  /** The project in which it is looked at. */
  readonly project: Project;
  readonly imports: readonly string[];
  readonly text: string;
}

/** All the TypeScript projects of a run. Only one of them is open at a time. */
export class Workspace {
  /** Why a script has no types, by its name. */
  readonly untyped = new Map<string, string>();
  readonly #scripts = new Map<Project, readonly Script[]>();
  readonly #strays: Script[] = [];
  readonly #entries = new Map<string, Entry>();
  readonly #importers = new Map<string, string[]>();
  #open: Project | undefined;

  constructor(scripts: readonly Script[], configs: Configs, onProject: (path: string) => void) {
    const byConfig = new Map<Config, Script[]>();
    for (const script of scripts) {
      const config = configs.of(script.name);
      if (typeof config === 'string') this.untyped.set(script.name, config);
      (typeof config === 'string' ? this.#strays : getOrCreate(byConfig, config, () => [])).push(
        script,
      );
    }
    const components = new Map(
      scripts.filter(({ name, path }) => name !== path).map(({ name, code }) => [name, code]),
    );
    const onOpen = (project: Project): void => {
      if (project === this.#open) return;
      this.#open?.close();
      this.#open = project;
      onProject(project.config.path);
    };
    for (const [config, own] of byConfig) {
      // A script with no project may still use a pattern from one.
      const all = [...own, ...this.#strays.splice(0)];
      this.#scripts.set(new Project(config, all, components, onOpen), all);
    }
  }

  /** Reads each project, and gives its scripts while it is open. Only then is it known what imports a file. */
  *read(): Generator<Script> {
    for (const [project, scripts] of this.#scripts) {
      this.#enter(project, new Set(scripts.map(({ name }) => name)));
      yield* scripts;
    }
    for (const [name, { imports }] of this.#entries)
      for (const imported of imports) getOrCreate(this.#importers, imported, () => []).push(name);
    yield* this.#strays;
  }

  #enter(project: Project, own: ReadonlySet<string>): void {
    const questions = project.ask();
    for (const file of questions.program.getSourceFiles()) {
      const { fileName: name, text } = file;
      if (own.has(name) || (questions.owns(file) && !this.#entries.has(name)))
        this.#entries.set(name, { project, imports: questions.importsOf(file), text });
    }
  }

  /** The user's files that the compiler has read. */
  get files(): string[] {
    return [...this.#entries.keys()];
  }

  projectOf(name: string): Project | undefined {
    return this.#entries.get(name)?.project;
  }

  textOf(name: string): string {
    return this.#entries.get(name)?.text ?? '';
  }

  importsOf(name: string): readonly string[] {
    return this.#entries.get(name)?.imports ?? [];
  }

  /** Some files by their projects. The one that is open goes first. */
  byProject(names: Iterable<string>): [Project, string[]][] {
    const groups = new Map<Project, string[]>();
    for (const name of names) {
      const project = this.projectOf(name);
      if (project) getOrCreate(groups, project, () => []).push(name);
    }
    return [...groups].sort(
      ([left], [right]) => Number(right === this.#open) - Number(left === this.#open),
    );
  }

  /** What the compiler knows about a script. It knows nothing of use where ts-pattern's types are missing. */
  knowledgeOf({ name, code }: Script): (Typed & { readonly importsFromThem: boolean }) | undefined {
    const project = this.projectOf(name);
    if (!project || this.untyped.has(name)) return undefined;
    const open = (): TypedKnowledge => {
      const questions = project.ask();
      return new TypedKnowledge(questions, questions.fileNamed(name), shiftOf(code));
    };
    if (!open().lacksTheirTypes())
      return { ...remembered(open), importsFromThem: open().importsFromThem() };
    this.untyped.set(name, 'ts-pattern is not installed');
    return undefined;
  }

  importersOf(name: string): readonly string[] {
    return this.#importers.get(name) ?? [];
  }

  /** Some files, and all that import them, however indirectly. */
  withImporters(names: Iterable<string>): Set<string> {
    const found = new Set(names);
    for (const name of found) for (const importer of this.importersOf(name)) found.add(importer);
    return found;
  }
}
