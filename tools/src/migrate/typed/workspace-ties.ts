// The ties of every file that a pattern may reach. Most files import none, and are not looked through.
import { relative } from 'node:path';
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import { positionsIn } from '../../syntax/offsets.js';
import type { Script } from '../../syntax/scripts.js';
import type { TypedTies } from '../migrate.js';
import type { Source } from '../source.js';
import { idOf, type Tie, type Tied } from '../units.js';
import type { Project } from './project.js';
import { TieFinder } from './ties.js';
import { shiftOf, type Workspace } from './workspace.js';

/** A file's ties, if it is a seed or may take a pattern from another. Markup may do anything with a name that it mentions. */
function tiesIn(name: string, project: Project, isSeed: boolean, markup = ''): Tie[] | undefined {
  const finder = new TieFinder(project.ask());
  const file = finder.questions.fileNamed(name);
  if (!isSeed && !/\bexport\s+\*/.test(file.text) && !finder.importsPattern(file)) return undefined;
  const words = new Set(markup.match(/[\w$]+/g));
  const isMentioned = ({ at }: Tie): boolean =>
    words.has(/^[\w$]+/.exec(file.text.slice(at, at + 200))?.[0] ?? '');
  return finder
    .tiesUnder(file)
    .map((tie) => (isMentioned(tie) ? { ...tie, anchor: 'a pattern is used in markup' } : tie));
}

/** The ties of the patterns that a source writes outside its matches. `known` has them by unit. */
function writtenIn({ script, units }: Source, project: Project, known: Map<string, Tie>): Tie[] {
  const shift = shiftOf(script.code);
  return units
    .filter(({ kind, patterns }) => kind !== 'match' && patterns.length)
    .map((unit) =>
      getOrCreate(known, `${script.name} ${idOf(unit)}`, () => {
        const questions = project.ask();
        const span = { start: unit.start - shift, end: unit.end - shift };
        return new TieFinder(questions).tieAt(
          questions.nodeAt(questions.fileNamed(script.name), span),
        );
      }),
    );
}

export function tiesOf(
  workspace: Workspace,
  sources: readonly Source[],
  scripts: readonly Script[],
): TypedTies {
  const sourcesByName = new Map(sources.map((source) => [source.script.name, source]));
  const mentionsThem = (name: string): boolean => workspace.textOf(name).includes('ts-pattern');
  const seeds = new Set(
    workspace.files.filter(
      (name) =>
        sourcesByName.get(name)?.units.some(({ kind, borrows }) => kind !== 'match' || borrows) ??
        mentionsThem(name),
    ),
  );
  const markups = new Map(scripts.map(({ name, markup }) => [name, markup]));
  const tied = new Map<string, Tie[]>();
  const written = new Map<string, Tie>();
  const [pending, seen] = [new Set(seeds), new Set(seeds)];
  while (pending.size) {
    const [project, names] = workspace.byProject(pending)[0] as [Project, string[]];
    for (const name of names) {
      pending.delete(name);
      const ties = tiesIn(name, project, seeds.has(name), markups.get(name));
      if (!ties) continue;
      tied.set(name, ties);
      const source = sourcesByName.get(name);
      // Fills `written` now, so that the project need not be opened again for it.
      if (source) writtenIn(source, project, written);
      for (const importer of workspace.importersOf(name)) {
        if (!seen.has(importer)) pending.add(importer);
        seen.add(importer);
      }
    }
  }

  const built = new Set(
    [...tied.values()]
      .flatMap((ties) => ties.flatMap(({ to }) => to))
      .filter((key) => key.startsWith('built ')),
  );
  const resolve = (tie: Tie): Tie => ({
    ...tie,
    to: tie.to
      .map((key) => key.replace(/^export /, 'built '))
      .filter((key) => !key.startsWith('built ') || built.has(key)),
  });
  const other = ([name, ties]: [string, Tie[]]): Tied => {
    const anchor = mentionsThem(name)
      ? 'a file that could not be converted has the pattern'
      : undefined;
    const positionOf = positionsIn(workspace.textOf(name));
    return {
      units: [],
      ties: ties.map((tie) => ({ ...resolve(tie), anchor: tie.anchor ?? anchor })),
      where: (at) => `${relative('.', name)}:${positionOf(at).line}`,
    };
  };
  return {
    of(source): Tie[] {
      const { name, code } = source.script;
      const [project, ties] = [workspace.projectOf(name), tied.get(name)];
      if (!project || !ties) return [];
      const isLoaded = source.units.some(
        ({ kind, patterns }) => kind === 'other' && !patterns.length,
      );
      const anchor = isLoaded
        ? 'its file loads ts-pattern in a way that cannot be followed'
        : undefined;
      return [...ties.map(resolve), ...writtenIn(source, project, written)].map((tie) => ({
        ...tie,
        at: tie.at + shiftOf(code),
        anchor: tie.anchor ?? anchor,
      }));
    },
    others: [...tied].filter(([name]) => !sourcesByName.has(name)).map(other),
    hasHiddenUsers: hasHiddenUsers(workspace, sources),
  };
}

/** Whether a re-export of ts-pattern may be used where the run cannot convert it, or from outside the project. */
function hasHiddenUsers(workspace: Workspace, sources: readonly Source[]): boolean {
  const barrels = sources.filter(({ units }) => units.some(({ kind }) => kind === 'export'));
  const users = workspace.withImporters(barrels.map(({ script }) => script.name));
  const converted = new Set(sources.map(({ script }) => script.name));
  const names = '(?:match|isMatching|P|Pattern|NonExhaustiveError)';
  const named = new RegExp(
    String.raw`\b(?:import|export)\b[^;'"()=]*\b${names}\b[^;'"()=]*\bfrom\b`,
  );
  const member = new RegExp(String.raw`\b([\w$]+)\.${names}\b`, 'g');
  const isHidden = (name: string): boolean => {
    const text = workspace.textOf(name);
    const loadsWhole =
      /\b(?:require|import)\s*\(/.test(text) && new RegExp(`\\b${names}\\b`).test(text);
    const usesNamespace = [...text.matchAll(member)].some(([, owner]) =>
      text.includes(`* as ${owner as string} `),
    );
    return usesNamespace || (!converted.has(name) && (loadsWhole || named.test(text)));
  };
  return !sources.some(({ importsFromBarrel }) => importsFromBarrel) || [...users].some(isHidden);
}
