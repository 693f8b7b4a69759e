import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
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

/** Writes all the changes, or none. Each file is replaced in one step where it can be, and a signal waits until the end. */
export function writeAll(changes: readonly Change[]): void {
  const edited = changes.find(({ path, before }) => readFileSync(path, 'utf8') !== before);
  if (edited) throw new Error(`${edited.path} was edited during the run`);
  const draftOf = (path: string): string => `${path}.${process.pid}.casewise`;
  const wait = (): void => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    const drafted = changes.map((change) => draft(change, draftOf(change.path)));
    changes.forEach(({ path, after }, index) =>
      drafted[index] ? renameSync(draftOf(path), path) : writeFileSync(path, after),
    );
  } finally {
    for (const { path } of changes) rmSync(draftOf(path), { force: true });
  }
}
