import { relative } from 'node:path';
import { outcomeOf } from './migrate.js';
import type { Source } from './source.js';
import type { Notices } from './typed/verify.js';

const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

export const shown = (path: string): string => relative('.', path) || '.';

/** Shows what a long run is doing, on one line of a terminal. An empty text clears it. */
export function progress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\u001b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

export interface Run extends Notices {
  readonly sources: readonly Source[];
  readonly changedFiles: number;
  readonly skippedFiles: number;
  /** Whether ts-pattern is used in code that the run did not cover. */
  readonly isUsedElsewhere: boolean;
  /** The reasons for which some files were converted without types. */
  readonly untyped: readonly string[];
  readonly isDryRun: boolean;
}

/** Lists what the user is to look at, and says what to do next. */
export function report({
  sources,
  deadCases,
  widened,
  changedFiles,
  skippedFiles,
  isUsedElsewhere,
  untyped,
  isDryRun,
}: Run): string[] {
  const lines: string[] = [];
  let [converted, left] = [0, 0];
  for (const source of sources) {
    const outcome = outcomeOf(source);
    converted += outcome.converted;
    for (const { line, isLeft, reason } of outcome.remarks) {
      lines.push(
        `${shown(source.script.path)}:${line}: ${isLeft ? 'left' : 'converted to a match that is not checked'}, as ${reason}`,
      );
      if (isLeft) left++;
    }
  }
  const dead = [...new Set(deadCases.map(({ source, at }) => source.where(at)))];
  lines.push(
    ...dead.map(
      (place) => `${place}: dead case: by its types, no value can reach it, or a part of it`,
    ),
    ...widened.map(
      ({ source, at, of, gain }) =>
        `${source.where(at)}: wider type: the result of this ${of} may now hold ${gain}`,
    ),
  );
  const skipped = skippedFiles ? `, ${counted(skippedFiles, 'file')} skipped` : '';
  lines.push(
    `${isDryRun ? 'Would convert' : 'Converted'} ${counted(converted, 'match', 'matches')} in ${counted(changedFiles, 'file')}; ${left} left${skipped}.`,
  );
  for (const reason of untyped)
    lines.push(
      `No types were used, as ${reason}: only what the syntax shows to be safe was converted, and it was not compiled.`,
    );
  if (dead.length)
    lines.push(
      `Look at the ${counted(dead.length, 'dead case')} above: a dead case is often a bug.`,
    );
  if (changedFiles)
    lines.push(
      isDryRun
        ? 'Next: run this again without --dry-run.'
        : 'Next: install casewise if you have not, then run your formatter and your tests.',
    );
  if (left || skippedFiles)
    lines.push('Keep ts-pattern installed until what is listed above is converted.');
  else if (isUsedElsewhere)
    lines.push('Keep ts-pattern installed: code outside these paths uses it.');
  else if (changedFiles)
    lines.push(
      `${isDryRun ? 'No use of ts-pattern would remain' : 'No use of ts-pattern remains'} in these files, so it can be uninstalled.`,
    );
  return lines;
}
