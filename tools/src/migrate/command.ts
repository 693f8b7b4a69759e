import { realpathSync } from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import { isStackOverflow } from '../../../src/engine/recursion.js';
import { readSource, replaceFile, sourceFiles } from './files.js';
import { migrate, patternsExportedBy, Unreadable } from './migrate.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
};

const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

/** Migrates the files at `paths`, says what it did, and returns the exit code. */
export function runMigration(paths: readonly string[], isDryRun: boolean): number {
  const total = { files: 0, converted: 0, left: 0, failed: 0 };

  /** A file that fails is named and left, and the others are still done. */
  function attempt<Result>(path: string, run: () => Result[]): Result[] {
    try {
      return run();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const isTooDeep = isStackOverflow(error);
      if (!(error instanceof Unreadable) && !code && !isTooDeep) throw error;
      const cause = isTooDeep ? 'its code is nested too deeply' : CAUSES[code ?? ''];
      console.error(`${path}: skipped, as ${cause ?? message}`);
      total.failed++;
      return [];
    }
  }

  const found = paths.flatMap((path) => attempt(path, () => sourceFiles(path)));
  const sources = [...new Map(found.map((path) => [realpathSync(path), path])).values()].flatMap(
    (path) =>
      attempt(path, () => {
        const code = readSource(path);
        return code.includes('ts-pattern')
          ? [{ path, code, exported: patternsExportedBy(code, path) }]
          : [];
      }),
  );
  const exportedPatterns = new Set(sources.flatMap(({ exported }) => exported));

  for (const { path, code } of sources) {
    attempt(path, () => {
      const result = migrate(code, path, exportedPatterns);
      if (result.code !== code) {
        if (isDryRun) console.log(createTwoFilesPatch(path, path, code, result.code));
        else replaceFile(path, result.code);
        total.files++;
        total.converted += result.converted;
      }
      for (const { line, isLeft, reason } of result.remarks) {
        console.log(
          `${path}:${line}: ${isLeft ? 'left' : 'converted without .exhaustive'}, as ${reason}`,
        );
        if (isLeft) total.left++;
      }
      return [];
    });
  }

  const skipped = total.failed ? `, ${counted(total.failed, 'file')} skipped` : '';
  console.log(
    `${isDryRun ? 'Would convert' : 'Converted'} ${counted(total.converted, 'match', 'matches')} in ${counted(total.files, 'file')}; ${total.left} left${skipped}.`,
  );
  return total.failed ? 1 : 0;
}
