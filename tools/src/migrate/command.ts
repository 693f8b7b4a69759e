import { createTwoFilesPatch } from 'diff';
import { getOrCreate } from '../../../src/engine/get-or-create.js';
import { spliced } from './file-context.js';
import { readSource, sourceFiles } from './files.js';
import { Conversion, survey } from './migrate.js';
import { progress, report, shown } from './report.js';
import { scriptsIn, type Script } from '../syntax/scripts.js';
import { Source, Unreadable } from './source.js';
import { Configs, normal } from './typed/configs.js';
import { Results } from './typed/results.js';
import { Verification } from './typed/verify.js';
import { tiesOf } from './typed/workspace-ties.js';
import { Workspace } from './typed/workspace.js';
import { finishInterrupted, isWritable, writeAll, type Change } from './write.js';

export interface Options {
  readonly isDryRun: boolean;
  readonly usesTypes: boolean;
  /** The `tsconfig.json` to use for every file. */
  readonly project: string | undefined;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
};

/** The new text of each file that has a converted script. */
function changesOf(sources: readonly Source[], texts: ReadonlyMap<string, string>): Change[] {
  const byFile = new Map<string, Source[]>();
  for (const source of sources)
    if (source.code !== source.script.code)
      getOrCreate(byFile, source.script.path, () => []).push(source);
  return [...byFile].map(([path, own]) => {
    const before = texts.get(path) as string;
    const spans = own.map(
      ({ script: { offset, code: old }, code }) =>
        [{ start: offset, end: offset + old.length }, code] as const,
    );
    return { path, before, after: spliced(before, 0, before.length, spans) };
  });
}

/** Migrates the files at `paths`, says what it did, and returns the exit code. */
export function runMigration(
  paths: readonly string[],
  { isDryRun, usesTypes, project }: Options,
): number {
  const configs = new Configs(project);
  const fault = configs.faultOfGiven();
  if (fault) {
    console.error(`casewise-tools: --project cannot be used, as ${fault}. Nothing was changed.`);
    return 2;
  }
  if (!isDryRun && finishInterrupted())
    console.log('Finished the writing of a run that was cut short.');
  let skippedFiles = 0;

  /** A file that fails is named and left, and the others are still done. */
  function attempt<Result>(path: string, run: () => Result[]): Result[] {
    try {
      return run();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (!(error instanceof Unreadable) && !code) throw error;
      progress('');
      console.error(`${shown(path)}: skipped, as ${CAUSES[code ?? ''] ?? message}`);
      skippedFiles++;
      return [];
    }
  }

  const found = paths.flatMap((path) => attempt(path, () => [sourceFiles(path, attempt)]));
  for (const [path, reason] of found.flatMap(({ passed }) => passed))
    console.log(`${shown(path)}: passed over, as ${reason}`);
  const texts = new Map<string, string>();
  const scripts = [...new Set(found.flatMap(({ files }) => files.map(normal)))].flatMap((path) =>
    attempt(path, (): Script[] => {
      const text = readSource(path);
      if (text === undefined) return [];
      texts.set(path, text);
      return scriptsIn(path, text);
    }),
  );

  // A module that re-exports ts-pattern may be outside the paths, so any mention of its names is worth a look.
  const isCandidate = ({ code }: Script): boolean =>
    /ts-pattern|\.with\s*\(|\bP\.|\bisMatching\b/.test(code);
  const candidates = new Map(scripts.filter(isCandidate).map((script, index) => [script, index]));
  const workspace =
    usesTypes && candidates.size
      ? new Workspace(scripts, configs, (path) => progress(`Reading ${shown(path)}`))
      : undefined;
  const results = workspace && new Results(workspace);
  const sources: Source[] = [];
  let done = 0;
  for (const script of workspace?.read() ?? scripts) {
    if (!candidates.has(script)) continue;
    progress(`Converting ${++done} of ${candidates.size}`);
    const typed = workspace?.knowledgeOf(script);
    if (!script.code.includes('ts-pattern') && !typed?.importsFromThem) continue;
    const fixed = isWritable(script.path) ? undefined : 'the file cannot be written';
    for (const source of attempt(script.path, () => [survey(new Source(script, typed, fixed))])) {
      results?.note(source);
      sources.push(source);
    }
  }
  const placeOf = ({ script }: Source): number => candidates.get(script) as number;
  sources.sort((left, right) => placeOf(left) - placeOf(right));
  progress('Following patterns');
  const conversion = new Conversion(sources, workspace && tiesOf(workspace, sources, scripts));
  conversion.run();
  const notices =
    workspace && results
      ? new Verification(workspace, conversion, results, (done, all) =>
          progress(`Checking ${done} of ${all}`),
        ).run()
      : { deadCases: [], widened: [] };
  progress('');

  const changes = changesOf(sources, texts);
  if (isDryRun)
    for (const { path, before, after } of changes)
      console.log(createTwoFilesPatch(shown(path), shown(path), before, after));
  else writeAll(changes);

  const names = new Set(scripts.map(({ name }) => name));
  const untyped = sources
    .filter(({ typed, units }) => !typed && units.length)
    .map(({ script }) => workspace?.untyped.get(script.name) ?? '--no-types was given');
  const isUsedElsewhere = !!workspace?.files.some(
    (name) => !names.has(name) && /['"]ts-pattern['"/]/.test(workspace.textOf(name)),
  );
  const run = {
    sources,
    ...notices,
    changedFiles: changes.length,
    skippedFiles,
    isUsedElsewhere,
    untyped: [...new Set(untyped)],
    isDryRun,
  };
  for (const line of report(run)) console.log(line);
  return skippedFiles ? 1 : 0;
}
