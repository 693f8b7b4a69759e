import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMPONENT } from '../syntax/scripts.js';
import { ignoredAround, type IsIgnored } from './ignored.js';
import { Unreadable } from './source.js';

const isSource = (name: string): boolean => /\.[cm]?[jt]sx?$/.test(name) || COMPONENT.test(name);

const SKIPPED = ['node_modules', '.git'];

export interface Found {
  readonly files: string[];
  /** What was passed over on purpose and is worth a word, with the reason. */
  readonly passed: [path: string, reason: string][];
}

/** The source files at or under a path, by their real paths. Links inside a folder are not followed. */
export function sourceFiles(
  given: string,
  attempt: <Result>(path: string, run: () => Result[]) => Result[],
): Found {
  const root = realpathSync(given);
  const isFolder = statSync(root).isDirectory();
  if (!isFolder && !isSource(root))
    throw new Unreadable('it is not a JavaScript or TypeScript file');
  const isIgnoredHere = ignoredAround(isFolder ? root : dirname(root));
  if (isIgnoredHere(root, isFolder)) return { files: [], passed: [[root, 'git ignores it']] };
  const found: Found = { files: isFolder ? [] : [root], passed: [] };
  const visit = (folder: string, outer: IsIgnored): void => {
    const isIgnored =
      folder !== root && existsSync(join(folder, '.git')) ? ignoredAround(folder) : outer;
    const entries = attempt(folder, () => readdirSync(folder, { withFileTypes: true }));
    for (const entry of entries.sort((left, right) => left.name.localeCompare(right.name))) {
      const path = join(folder, entry.name);
      if (SKIPPED.includes(entry.name) || isIgnored(path, entry.isDirectory())) continue;
      if (entry.isDirectory()) visit(path, isIgnored);
      else if (entry.isFile() && isSource(path)) found.files.push(path);
      else if (entry.isSymbolicLink() && (isSource(path) || existsSync(`${path}/`)))
        found.passed.push([path, 'it is a symbolic link']);
    }
  };
  if (isFolder) visit(root, isIgnoredHere);
  return found;
}

/** A file's text, with its byte-order mark if it has one. One that is not UTF-8 is refused only if it uses ts-pattern. */
export function readSource(path: string): string | undefined {
  const bytes = readFileSync(path);
  // UTF-16 with no mark would pass for UTF-8, but for the zero in one of its first two bytes.
  if (isUtf8(bytes) && !bytes.subarray(0, 2).includes(0)) return bytes.toString('utf8');
  if (bytes.toString('latin1').replaceAll('\0', '').includes('ts-pattern'))
    throw new Unreadable('it is not UTF-8');
  return undefined;
}
