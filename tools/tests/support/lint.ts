import { join } from 'node:path';
import { ESLint } from 'eslint';
import typescriptEslint from 'typescript-eslint';
import casewise from '../../dist/eslint.js';
import { project } from './project.js';

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'preserve',
    types: [],
  },
});

/** Lints one file in a project of its own. */
export async function lint(code, config, { Linter = ESLint, fix = false, isTyped = true } = {}) {
  const made = project(
    { 'tsconfig.json': TSCONFIG, 'main.ts': code },
    { casewise: '.', typescript: 'node_modules/typescript' },
  );
  const parserOptions = isTyped
    ? { project: join(made.cwd, 'tsconfig.json'), disallowAutomaticSingleRunInference: true }
    : {};
  const linter = new Linter({
    cwd: made.cwd,
    fix,
    overrideConfigFile: true,
    overrideConfig: [
      { files: ['**/*.ts'], languageOptions: { parser: typescriptEslint.parser, parserOptions } },
      config,
    ],
  });
  const [{ messages, output = code }] = await linter.lintFiles(['main.ts']);
  return { messages, output };
}

export const { recommended } = casewise.configs;
export const preferMatch = { plugins: { casewise }, rules: { 'casewise/prefer-match': 'error' } };

/** Takes the first suggestion of each message. */
export const suggested = (code, messages) =>
  messages
    .map(({ suggestions }) => suggestions[0].fix)
    .sort((left, right) => right.range[0] - left.range[0])
    .reduce(
      (text, { range, text: added }) => text.slice(0, range[0]) + added + text.slice(range[1]),
      code,
    );
