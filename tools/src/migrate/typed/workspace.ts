import type { SourceFile } from 'typescript';
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import type { TypedTies } from '../migrate.js';
import type { Script } from '../../syntax/scripts.js';
import type { Source } from '../source.js';
import type { Tie, Tied } from '../units.js';
import { Configs, type Config } from './configs.js';
import { Project } from './project.js';
import { Questions } from './questions.js';
import { TieFinder } from './ties.js';
import { TypedKnowledge } from './typed-knowledge.js';

/** The compiler drops a byte-order mark. */
export const shiftOf = (code: string): number => Number(code.startsWith('\ufeff'));

const moved = (tie: Tie, shift: number): Tie => ({ ...tie, at: tie.at + shift });

/** All the TypeScript projects of a run. */
export class Workspace {
  readonly projects: Project[] = [];
  /** Why a script has no types, by its name. */
  readonly untyped = new Map<string, string>();
  /** For each of the user's files, the project in which it is looked at. */
  readonly #finders = new Map<string, TieFinder>();

  constructor(
    scripts: readonly Script[],
    given: string | undefined,
    onProject: (path: string) => void,
  ) {
    const configs = new Configs(given);
    const byConfig = new Map<Config, Script[]>();
    const strays: Script[] = [];
    for (const script of scripts) {
      const config = configs.of(script.name);
      if (typeof config === 'string') this.untyped.set(script.name, config);
      (typeof config === 'string' ? strays : getOrCreate(byConfig, config, () => [])).push(script);
    }
    const components = new Map(
      scripts.filter(({ name, path }) => name !== path).map(({ name, code }) => [name, code]),
    );
    const finders = [...byConfig].map(([config, own], index) => {
      onProject(config.path);
      // A script with no project may still use a pattern from one.
      const all = index ? own : [...own, ...strays];
      const project = new Project(config, all, components);
      const finder = new TieFinder(new Questions(project));
      this.projects.push(project);
      for (const { name } of all)
        if (project.program.getSourceFile(name)) this.#finders.set(name, finder);
      return finder;
    });
    for (const finder of finders) {
      const { program, owns } = finder.questions.project;
      for (const file of program.getSourceFiles())
        if (owns(file) && !this.#finders.has(file.fileName))
          this.#finders.set(file.fileName, finder);
    }
  }

  /** The user's files that the compiler has read. */
  get files(): string[] {
    return [...this.#finders.keys()];
  }

  projectOf(name: string): Project | undefined {
    return this.#finders.get(name)?.questions.project;
  }

  fileOf(name: string): SourceFile | undefined {
    return this.projectOf(name)?.program.getSourceFile(name);
  }

  /** What the compiler knows about a script. It knows nothing of use where ts-pattern's types are missing. */
  knowledgeOf({ name, code }: Script): TypedKnowledge | undefined {
    const [finder, file] = [this.#finders.get(name), this.fileOf(name)];
    if (!finder || !file || this.untyped.has(name)) return undefined;
    const { ts, checker } = finder.questions;
    const isMissing = file.statements.some(
      (each) =>
        ts.isImportDeclaration(each) &&
        each.moduleSpecifier.getText().includes('ts-pattern') &&
        !checker.getSymbolAtLocation(each.moduleSpecifier)?.declarations?.some(ts.isSourceFile),
    );
    if (isMissing) this.untyped.set(name, 'ts-pattern is not installed');
    return isMissing ? undefined : new TypedKnowledge(finder.questions, file, shiftOf(code));
  }

  /** Some files, and all that import them, however indirectly. `passes` says which importers count. */
  withImporters(
    names: Iterable<string>,
    passes: (name: string) => boolean = (): boolean => true,
  ): Set<string> {
    const importers = new Map<string, string[]>();
    for (const name of this.files)
      for (const imported of this.projectOf(name)?.importsOf(name) ?? [])
        getOrCreate(importers, imported, () => []).push(name);
    const found = new Set(names);
    for (const name of found)
      for (const importer of importers.get(name) ?? [])
        if (!found.has(importer) && passes(importer)) found.add(importer);
    return found;
  }

  /** The ties of every file that a pattern may reach. Most files import none, and are not looked through. */
  tiesOf(sources: readonly Source[], scripts: readonly Script[]): TypedTies {
    const sourceNames = new Set(sources.map(({ script }) => script.name));
    const seeds = [
      ...sources
        .filter(({ units }) => units.some(({ kind, borrows }) => kind !== 'match' || borrows))
        .map(({ script }) => script.name),
      ...this.files.filter(
        (name) => !sourceNames.has(name) && this.fileOf(name)?.text.includes('ts-pattern'),
      ),
    ].filter((name) => this.#finders.has(name));
    const reached = this.withImporters(seeds, (name) => {
      const file = this.fileOf(name) as SourceFile;
      return (
        /\bexport\s+\*/.test(file.text) ||
        (this.#finders.get(name) as TieFinder).importsPattern(file)
      );
    });
    const markups = new Map(scripts.map(({ name, markup }) => [name, markup]));
    const tied = new Map([...reached].map((name) => [name, this.#tiedAt(name, markups.get(name))]));
    const built = new Set(
      [...tied.values()]
        .flatMap(({ ties }) => ties.flatMap(({ to }) => to))
        .filter((key) => key.startsWith('built ')),
    );
    const resolve = (tie: Tie): Tie => {
      const to = tie.to
        .map((key) => key.replace(/^export /, 'built '))
        .filter((key) => !key.startsWith('built ') || built.has(key));
      return { ...tie, to };
    };
    return {
      of: (source): Tie[] => {
        const { name, code } = source.script;
        const [finder, file, shift] = [this.#finders.get(name), this.fileOf(name), shiftOf(code)];
        if (!finder || !file || !reached.has(name)) return [];
        const written = source.units
          .filter(({ kind, patterns }) => kind !== 'match' && patterns.length)
          .map(({ start, end }) =>
            finder.tieAt(finder.questions.nodeAt(file, { start: start - shift, end: end - shift })),
          );
        const loaded = source.units.filter(
          ({ kind, patterns }) => kind === 'other' && !patterns.length,
        );
        const anchor = loaded.length
          ? 'its file loads ts-pattern in a way that cannot be followed'
          : undefined;
        return [...(tied.get(name) as Tied).ties.map(resolve), ...written]
          .map((tie) => moved(tie, shift))
          .map((tie) => ({ ...tie, anchor: tie.anchor ?? anchor }));
      },
      others: [...tied]
        .filter(([name]) => !sourceNames.has(name))
        .map(([name, file]) => {
          const anchor = this.fileOf(name)?.text.includes('ts-pattern')
            ? 'a file that could not be converted has the pattern'
            : undefined;
          return {
            ...file,
            ties: file.ties.map((tie) => ({ ...resolve(tie), anchor: tie.anchor ?? anchor })),
          };
        }),
    };
  }

  /** A file's ties. The markup of a component may do anything with a name that it mentions. */
  #tiedAt(name: string, markup = ''): Tied {
    const file = this.fileOf(name) as SourceFile;
    const tied = (this.#finders.get(name) as TieFinder).tied(file);
    const words = new Set(markup.match(/[\w$]+/g));
    const isMentioned = ({ at }: Tie): boolean =>
      words.has(/^[\w$]+/.exec(file.text.slice(at, at + 200))?.[0] ?? '');
    return {
      ...tied,
      ties: tied.ties.map((tie) =>
        isMentioned(tie) ? { ...tie, anchor: 'a pattern is used in markup' } : tie,
      ),
    };
  }
}
