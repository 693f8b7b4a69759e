/** Prints what the built package adds to a user's bundle, and fails if that is over budget. */
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const CORE = 'match, is, _';

const BUNDLES: [imports: string, from: string, budget?: number][] = [
  [CORE, 'casewise', 2300],
  [`${CORE}, type, optional, nullable, anyOf, not, bind, when, every`, 'casewise', 3000],
  ['matchTag', 'casewise'],
  ['matcher, _', 'casewise'],
  ['parse, optional, every', 'casewise'],
  ['*', 'casewise'],
  ['match, P', 'ts-pattern'],
];

for (const [imports, from, budget] of BUNDLES) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${imports === '*' ? '*' : `{ ${imports} }`} from '${from}';`,
      resolveDir: '.',
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const over = budget !== undefined && bytes > budget;
  const verdict = budget ? ` (${over ? 'OVER' : 'within'} ${budget})` : '';
  console.log(`${String(bytes).padStart(6)} B  ${from}: ${imports}${verdict}`);
  if (over) process.exitCode = 1;
}
