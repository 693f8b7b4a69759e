import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild', 'loader', 'babel'];

const typed = {
  index: 'src/index.ts',
  eslint: 'src/eslint/index.ts',
  ...Object.fromEntries(BUNDLERS.map((name) => [name, `src/bundlers/${name}.ts`])),
};

// The library's engine and code generator are bundled in from ../src. Packages are not.
const external = /^(?:node:|@?[a-z][\w-]*(?:\/|$))(?!.*\.ts$)/;

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: { ...typed, cli: 'src/cli.ts' },
    output: { dir: 'dist', chunkFileNames: 'shared/[name].js', minifyInternalExports: false },
    external,
    // `npm test` checks the types.
    plugins: [
      typescript({
        noEmit: false,
        noCheck: true,
        module: 'preserve',
        moduleResolution: 'bundler',
        outDir: 'dist',
        rootDir: '..',
        filterRoot: '..',
      }),
    ],
  },
  {
    input: typed,
    output: { dir: 'dist', chunkFileNames: 'shared/[name].d.ts' },
    external,
    plugins: [dts()],
  },
];
