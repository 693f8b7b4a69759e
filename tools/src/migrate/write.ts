import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';

export interface Change {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** It holds all the changes of a run, from just before the first file is replaced until after the last. */
const JOURNAL = '.casewise-migrate.json';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Writes a copy that can take a file's place, with its owner and mode. There is none for a file with several names. */
function draft({ path, after }: Change, name: string): boolean {
  const { nlink, uid, gid, mode } = statSync(path);
  if (nlink > 1) return false;
  try {
    writeFileSync(name, after, { mode, flag: 'wx' });
    chownSync(name, uid, gid);
    chmodSync(name, mode);
    return true;
  } catch (error) {
    // Only its owner could make such a copy, or the folder takes no new file.
    if (['EPERM', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

const draftOf = (path: string): string => `${path}.casewise-draft`;

/** Each file is replaced in one step where it can be, and a signal waits until the end. */
function replaceAll(changes: readonly Change[]): void {
  const wait = (): void => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  const removeDrafts = (): void => {
    for (const path of [JOURNAL, ...changes.map((change) => change.path)])
      rmSync(draftOf(path), { force: true });
  };
  removeDrafts();
  try {
    const drafted = changes.map((change) => draft(change, draftOf(change.path)));
    if (isWritable('.')) {
      writeFileSync(draftOf(JOURNAL), JSON.stringify(changes), { mode: 0o600 });
      renameSync(draftOf(JOURNAL), JOURNAL);
    }
    changes.forEach(({ path, after }, index) =>
      drafted[index] ? renameSync(draftOf(path), path) : writeFileSync(path, after),
    );
    rmSync(JOURNAL, { force: true });
  } finally {
    removeDrafts();
  }
}

/** Writes all the changes, or none. If the process is killed in between, the next run writes the rest. */
export function writeAll(changes: readonly Change[]): void {
  const edited = changes.find(({ path, before }) => readFileSync(path, 'utf8') !== before);
  if (edited) throw new Error(`${edited.path} was edited during the run`);
  if (changes.length) replaceAll(changes);
}

/** Writes what a killed run had still to write, but not over a file that was edited since. It returns whether there was one. */
export function finishInterrupted(): boolean {
  if (!existsSync(JOURNAL)) return false;
  const isDue = ({ path, before, after }: Change): boolean => {
    const text = existsSync(path) && readFileSync(path, 'utf8');
    return (
      text === before || (text !== false && statSync(path).nlink > 1 && after.startsWith(text))
    );
  };
  replaceAll((JSON.parse(readFileSync(JOURNAL, 'utf8')) as Change[]).filter(isDue));
  return true;
}
