import { isUtf8 } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { COMPONENT } from '../syntax/scripts.js';
import { Unreadable } from './source.js';

const isSource = (name: string): boolean => /\.[cm]?[jt]sx?$/.test(name) || COMPONENT.test(name);

const SKIPPED = ['node_modules', '.git'];

/** The files and folders under a folder that git ignores. A `.gitignore` counts outside a repository too. */
function ignoredIn(folder: string): string[] {
  const git = (...args: string[]): string | undefined => {
    const { status, stdout } = spawnSync('git', args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return status === 0 ? stdout : undefined;
  };
  const list = (root: string, ...where: string[]): string[] =>
    (
      git(
        '-C',
        root,
        ...where,
        'ls-files',
        '-z',
        '--others',
        '--ignored',
        '--exclude-standard',
        '--directory',
      ) ?? ''
    )
      .split('\0')
      .filter(Boolean)
      .map((path) => resolve(root, path));
  const top = git('rev-parse', '--show-toplevel')?.trim();
  if (top) return list(top);
  const empty = mkdtempSync(join(tmpdir(), 'casewise-'));
  try {
    git('init', '--bare', '--quiet', empty);
    const root = `${folder}/`.startsWith(`${process.cwd()}/`) ? process.cwd() : folder;
    return list(root, '--git-dir', empty, '--work-tree', root);
  } finally {
    rmSync(empty, { recursive: true });
  }
}

export interface Found {
  readonly files: string[];
  /** What was passed over on purpose and is worth a word, with the reason. */
  readonly passed: [path: string, reason: string][];
}

/** The source files at or under a path, by their real paths. Links inside a folder are not followed. */
export function sourceFiles(given: string): Found {
  const root = realpathSync(given);
  const isFolder = statSync(root).isDirectory();
  if (!isFolder && !isSource(root))
    throw new Unreadable('it is not a JavaScript or TypeScript file');
  const ignored = new Set(ignoredIn(isFolder ? root : dirname(root)));
  if ([...ignored].some((path) => `${root}/`.startsWith(`${path}/`)))
    return { files: [], passed: [[root, 'git ignores it']] };
  const found: Found = { files: isFolder ? [] : [root], passed: [] };
  const visit = (folder: string): void => {
    if (folder !== root && existsSync(join(folder, '.git')))
      for (const path of ignoredIn(folder)) ignored.add(path);
    const entries = readdirSync(folder, { withFileTypes: true }).sort((left, right) =>
      left.name.localeCompare(right.name),
    );
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (SKIPPED.includes(entry.name) || ignored.has(path)) continue;
      if (entry.isDirectory()) visit(path);
      else if (entry.isFile() && isSource(path)) found.files.push(path);
      else if (
        entry.isSymbolicLink() &&
        (isSource(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory())
      )
        found.passed.push([path, 'it is a symbolic link']);
    }
  };
  if (isFolder) visit(root);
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
