import { isUtf8 } from 'node:buffer';
import {
  accessSync,
  chmodSync,
  constants,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Unreadable } from './migrate.js';

const SOURCE = /\.[cm]?[jt]sx?$/;
const SKIPPED = ['node_modules', '.git'];

/** The source files at or under a path. Links inside a folder are not followed. */
export function sourceFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) {
    if (!SOURCE.test(path)) throw new Unreadable('it is not a JavaScript or TypeScript file');
    return [path];
  }
  return readdirSync(path, { withFileTypes: true })
    .sort((left, right) => left.name.localeCompare(right.name))
    .flatMap((entry) => {
      if (entry.isDirectory())
        return SKIPPED.includes(entry.name) ? [] : sourceFiles(join(path, entry.name));
      return entry.isFile() && SOURCE.test(entry.name) ? [join(path, entry.name)] : [];
    });
}

/** A file's text, with its byte-order mark if it has one. */
export function readSource(path: string): string {
  const bytes = readFileSync(path);
  // UTF-16 with no mark would pass for UTF-8, but for the zero in one of its first two bytes.
  if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) throw new Unreadable('it is not UTF-8');
  return bytes.toString('utf8');
}

/** Replaces a file in one step, so that it is never half written. */
export function replaceFile(path: string, text: string): void {
  const target = realpathSync(path);
  accessSync(target, constants.W_OK);
  const draft = `${target}.${process.pid}.casewise`;
  try {
    writeFileSync(draft, text);
    chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
