import * as casewise from 'casewise';
import * as runtime from 'casewise/runtime';
import { transform } from 'casewise-tools';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';

/** Runs a module, and gives its exports. `modules` are what it can import, beside casewise. */
export function load(code: string, loader = 'tsx', modules = {}) {
  const { code: script } = transformSync(code, { loader, format: 'cjs', jsxFactory: 'h' });
  const module = { exports: {} };
  new Function('module', 'require', `'use strict';${script}`)(
    module,
    (name) => ({ casewise, 'casewise/runtime': runtime, ...modules })[name],
  );
  return module.exports;
}

/** What a function returns, or what it throws. */
export async function outcome(run) {
  try {
    return { returned: await run() };
  } catch (error) {
    return { thrown: `${error.name}: ${error.message}` };
  }
}

/** Runs a module's default export with the plug-in and without, expects the same of both, and returns it. */
export async function sameBothWays(code: string, id = 'module.tsx') {
  const { code: compiled, skipped } = transform(code, id);
  const run = (text) => outcome(() => load(text, id.split('.').at(-1)).default());
  const expected = await run(code);
  expect(await run(compiled), compiled).toStrictEqual(expected);
  return { ...expected, skipped, compiled };
}
