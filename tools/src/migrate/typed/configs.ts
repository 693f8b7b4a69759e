import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { ParsedCommandLine } from 'typescript';
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import { compilerFor, type Compiler } from './compiler.js';

export interface Config {
  readonly path: string;
  readonly compiler: Compiler;
  readonly parsed: ParsedCommandLine;
  readonly files: ReadonlySet<string>;
}

/** The compiler's codes for a file that cannot be read, is no object, is not found, or extends itself. */
const UNREADABLE = [5083, 5092, 6053, 18000];

/** The compiler's spelling of a path. */
export const normal = (path: string): string => resolve(path).replaceAll('\\', '/');

/** Finds the `tsconfig.json` of each file. With `given`, only that one and its references count. */
export class Configs {
  readonly #read = new Map<string, Config | string>();
  readonly #above = new Map<string, string[]>();
  readonly #given: string | undefined;

  constructor(given: string | undefined) {
    this.#given =
      given && normal(statSync(given).isDirectory() ? join(given, 'tsconfig.json') : given);
  }

  /** Why the one that was given, or one that it extends or refers to, cannot be used. */
  faultOfGiven(): string | undefined {
    for (const config of this.#given ? this.#withReferences(this.#given, new Set()) : []) {
      if (typeof config === 'string') return config;
      const error = config.parsed.errors.find(({ code }) => UNREADABLE.includes(code));
      if (error)
        return `${config.path} has an error: ${config.compiler.ts.flattenDiagnosticMessageText(error.messageText, ' ').replace(/\.$/, '')}`;
    }
    return undefined;
  }

  /** The one that includes a file, or else the nearest; or why there is none. */
  of(file: string): Config | string {
    const candidates = (this.#given ? [this.#given] : this.#pathsAbove(dirname(file))).flatMap(
      (path) => this.#withReferences(path, new Set()),
    );
    const usable = candidates.filter((each) => typeof each !== 'string');
    return (
      usable.find(({ files }) => files.has(file)) ??
      usable.find(({ files }) => files.size) ??
      candidates[0] ??
      'there is no tsconfig.json'
    );
  }

  #pathsAbove(folder: string): string[] {
    return getOrCreate(this.#above, folder, () => {
      const own = ['tsconfig.json', 'jsconfig.json']
        .map((name) => normal(join(folder, name)))
        .filter((path) => existsSync(path));
      return dirname(folder) === folder ? own : [...own, ...this.#pathsAbove(dirname(folder))];
    });
  }

  #withReferences(path: string, seen: Set<string>): (Config | string)[] {
    if (seen.has(path)) return [];
    seen.add(path);
    const config = getOrCreate(this.#read, path, read);
    if (typeof config === 'string') return [config];
    const references = (config.parsed.projectReferences ?? []).map((each) =>
      config.compiler.ts.resolveProjectReferencePath(each),
    );
    return [config, ...references.flatMap((each) => this.#withReferences(each, seen))];
  }
}

function read(path: string): Config | string {
  const compiler = compilerFor(path);
  if (typeof compiler === 'string') return compiler;
  const { ts } = compiler;
  const isJson = !ts.readConfigFile(path, (name) => ts.sys.readFile(name)).error;
  const parsed =
    isJson &&
    ts.getParsedCommandLineOfConfigFile(path, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: () => {},
    });
  return parsed
    ? { path, compiler, parsed, files: new Set(parsed.fileNames) }
    : `${path} cannot be read`;
}
