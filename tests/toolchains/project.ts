import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

const HERE = import.meta.dirname;

/** A user's project for one test. It has its own copy of the built casewise, and sees the tools here. */
export function project(files: Record<string, string>) {
  const folder = mkdtempSync(join(HERE, 'app-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['dist', 'package.json'])
    cpSync(join(HERE, '../..', name), join(folder, 'node_modules/casewise', name), {
      recursive: true,
    });
  const all = {
    'package.json': '{ "type": "module", "dependencies": { "casewise": "*" } }',
    ...files,
  };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return {
    folder,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    /** Runs Node, expects it to succeed, and gives all that it printed. */
    node(...args: string[]) {
      const env = {
        PATH: process.env.PATH,
        NO_COLOR: '1',
        ASTRO_TELEMETRY_DISABLED: '1',
        ASTRO_DISABLE_UPDATE_CHECK: 'true',
      };
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        cwd: folder,
        encoding: 'utf8',
        env,
      });
      expect(status, stdout + stderr).toBe(0);
      return stdout + stderr;
    },
  };
}

/** A statement with a match, and what only its compiled form has. */
export const LABEL = `const label = match({ state: String('done') })([{ state: anyOf('new', 'done') }, () => 'finished'], otherwise(() => 'other'));`;
export const COMPILED = /=== ["'`]new["'`]/;
export const IMPORT = `import { anyOf, match, otherwise } from 'casewise';`;
