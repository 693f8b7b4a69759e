import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { instanceAt, type Api } from './instances.js';

/** The TypeScript of a project. */
export interface Compiler {
  /** What answers questions. TypeScript 7 has no stable API for that, so there it is the tools' own. */
  readonly ts: Api;
  /** Loads a module of the project's TypeScript 7, which then gives the verdict. */
  readonly native: ((name: string) => unknown) | undefined;
}

const ownRequire = createRequire(import.meta.url);

function resolved(require: NodeJS.Require, name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}

/** The compiler that a file's package has installed, or why there is none to use. */
export function compilerFor(file: string): Compiler | string {
  const require = createRequire(file);
  if (!resolved(require, 'typescript/package.json')) return 'TypeScript is not installed';
  const { version } = require('typescript/package.json') as { version: string };
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major < 5 || (major === 5 && minor < 4))
    return `casewise needs TypeScript 5.4, and this is ${version}`;
  const path = (major < 7 ? require : ownRequire).resolve('typescript');
  return {
    get ts(): Api {
      return instanceAt(path);
    },
    native: major < 7 ? undefined : (name): unknown => require(`typescript/${name}`),
  };
}

/** The folder of the casewise that comes with the tools, for a project that has not installed it yet. */
export function standInFor(file: string): string | undefined {
  if (resolved(createRequire(file), 'casewise/package.json')) return undefined;
  const own = resolved(ownRequire, 'casewise/package.json');
  return own && dirname(own);
}
