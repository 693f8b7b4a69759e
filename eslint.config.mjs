import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of `src`, from the bottom up. Each imports only from the rows before its own. */
const LAYERS = [
  ['engine', 'infer'],
  ['plan', 'patterns'],
  ['match', 'validate', 'codegen'],
  ['compile', 'contract', 'decode', 'rules', 'json-schema', 'runtime'],
];

/** Keeps a folder of `src` from importing out of the given ones. */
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
  { ignores: ['**/dist', 'coverage', 'bench/.build', '**/node_modules'] },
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
    files: ['src/**', 'tools/src/**'],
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
  ...LAYERS.flatMap((folders, level) =>
    folders.map((folder) =>
      layer(folder, [
        ...folders.filter((other) => other !== folder),
        ...LAYERS.slice(level + 1).flat(),
      ]),
    ),
  ),
  // `any` is one of the inputs under test.
  { files: ['type-tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
