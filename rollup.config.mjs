import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { writeOutCopies } from './scripts/write-out-copies.js';

const input = {
  index: 'src/index.ts',
  compile: 'src/compile/index.ts',
  contract: 'src/contract/index.ts',
  decode: 'src/decode/index.ts',
  rules: 'src/rules/index.ts',
  'json-schema': 'src/json-schema/index.ts',
  runtime: 'src/runtime/index.ts',
};

const output = (format, extension, options) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared/[name].${extension}`,
  generatedCode: { preset: 'es2015', symbols: false },
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  ...options,
});

// In one chunk, the helper types stay private to it. Exported from one chunk to another, they would
// be named in users' declarations by a path that the package does not expose.
const manualChunks = (id) => (/[\\/]index\.ts$/.test(id) ? undefined : 'types');

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input,
    output: [output('es', 'js'), output('cjs', 'cjs')],
    plugins: [
      typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist', rootDir: 'src' }),
      writeOutCopies(),
    ],
  },
  {
    input,
    output: ['d.ts', 'd.cts'].map((extension) => output('es', extension, { manualChunks })),
    external: [/^ts-toolbelt\//],
    plugins: [dts()],
  },
];
