import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { getOrCreate } from '../../../src/engine/get-or-create.js';

export type IsIgnored = (path: string, isFolder: boolean) => boolean;

const withAncestors = (path: string): string[] =>
  dirname(path) === path ? [path] : [path, ...withAncestors(dirname(path))];

/** Git's own answer, which knows the user's settings and the files that were added by force. */
function askGit(top: string): IsIgnored | undefined {
  const list = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const { status, stdout } = spawnSync('git', list, {
    cwd: top,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) return undefined;
  const ignored = new Set(
    stdout
      .split('\0')
      .filter(Boolean)
      .map((path) => resolve(top, path)),
  );
  return (path) => withAncestors(path).some((each) => ignored.has(each));
}

/** The answer of the `.gitignore` files from `top` down. The nearest that has a rule for a path decides. */
function readRules(top: string): IsIgnored {
  const rules = new Map<string, Ignore>();
  const rulesIn = (folder: string): Ignore =>
    getOrCreate(rules, folder, () => {
      const files = ['.git/info/exclude', '.gitignore'].map((name) => join(folder, name));
      const texts = files
        .filter((file) => existsSync(file))
        .map((file) => readFileSync(file, 'utf8'));
      return ignore({ ignorecase: false, allowRelativePaths: true }).add(texts.join('\n'));
    });
  const isIgnored: IsIgnored = (path, isFolder) => {
    if (path === top) return false;
    const folders = withAncestors(dirname(path)).filter(({ length }) => length >= top.length);
    const verdicts = folders.map((folder) =>
      rulesIn(folder).test(relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '')),
    );
    const verdict = verdicts.find(({ ignored, unignored }) => ignored || unignored);
    return !!verdict?.ignored || isIgnored(dirname(path), true);
  };
  return isIgnored;
}

/** Tells what git ignores in a folder. A `.gitignore` counts outside a repository too, and with no git. */
export function ignoredAround(folder: string): IsIgnored {
  const above = withAncestors(folder);
  const top = above.find((each) => existsSync(join(each, '.git')));
  return (
    (top && askGit(top)) ||
    readRules(top ?? (above.includes(process.cwd()) ? process.cwd() : folder))
  );
}
