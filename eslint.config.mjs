import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const ENTRIES = ['compile', 'contract', 'rules', 'json-schema'];

/** Keeps a folder of `src` from importing run-time code out of the given ones. */
const layer = (folder, forbidden) => ({
  files: [`src/${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: forbidden.map((other) => ({ regex: `^(\\.\\./)+${other}/` })) },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist', 'coverage', 'bench/.build', '**/node_modules'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // `{}` is "anything but null and undefined", and `Function` is what `typeof` calls one.
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
    },
  },
  {
    files: ['src/**'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowTypedFunctionExpressions: true },
      ],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  layer('patterns', ['match', 'validate', ...ENTRIES]),
  layer('match', ['validate', ...ENTRIES]),
  layer('validate', ['match', ...ENTRIES]),
  ...ENTRIES.map((entry) =>
    layer(
      entry,
      ENTRIES.filter((other) => other !== entry),
    ),
  ),
  // `any` is one of the inputs under test.
  { files: ['type-tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
