import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';

/** A folder outside the checkout, with `files` in it. `packages` names what is installed there, and from where. */
export function project(files, packages = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'casewise-')));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const place = (name) => (
    mkdirSync(dirname(join(cwd, name)), { recursive: true }),
    join(cwd, name)
  );
  for (const [name, content] of Object.entries(files))
    writeFileSync(place(name), content, { mode: 0o755 });
  const install = (name, from) =>
    symlinkSync(
      from.startsWith('./') ? join(cwd, from) : resolve(from),
      place(`node_modules/${name}`),
    );
  for (const [name, from] of Object.entries(packages)) install(name, from);
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return {
    cwd,
    install,
    run: (...args) => node(resolve('tools/dist/cli.js'), ...args),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    compile: (compiler, ...args) =>
      node(resolve(`node_modules/${compiler}/bin/tsc`), ...args).stdout,
    /** What the program that starts at a file prints. */
    output(entry) {
      const { outputFiles } = buildSync({
        absWorkingDir: cwd,
        entryPoints: [entry],
        bundle: true,
        write: false,
        platform: 'node',
      });
      const { stdout, stderr } = node('--eval', outputFiles[0].text);
      return stdout + stderr;
    },
  };
}
