// The verdict of TypeScript 7, on files that are not written yet.
import { dirname } from 'node:path';
import type { Config } from './configs.js';
import type { Overlay, Problem } from './project.js';

interface NativeDiagnostic {
  pos: number;
  end: number;
  code: number;
  text: string;
  messageChain?: NativeDiagnostic[];
}

type Diagnose = (file: string) => NativeDiagnostic[];

/** The part of its API that is used here. */
interface NativeApi {
  createSnapshot(params: { openProjects: string[]; fileSystem: unknown }): {
    getProjects(): {
      configFileName: string;
      program: Record<`get${'Syntactic' | 'Semantic' | 'Declaration'}Diagnostics`, Diagnose>;
    }[];
  };
  close(): void;
}

const messageOf = ({ text, messageChain = [] }: NativeDiagnostic): string =>
  [text, ...messageChain.map(messageOf)].join('\n');

/** The errors in some files, or `undefined` if this release's API is not the one that is known here. */
export function nativeProblems(
  load: (name: string) => unknown,
  { path, parsed: { options } }: Config,
  files: readonly string[],
  overlay: Overlay,
  standIn: string | undefined,
): Problem[] | undefined {
  let api: NativeApi | undefined;
  try {
    const { API } = load('sync') as { API: new (options: { cwd: string }) => NativeApi };
    const { createFileSystemLayer } = load('fs') as {
      createFileSystemLayer: (files: unknown, options: unknown) => unknown;
    };
    const folder = dirname(path);
    const symlinks = standIn
      ? { [`${folder}/node_modules/casewise`]: { target: standIn, host: true } }
      : {};
    api = new API({ cwd: folder });
    const projects = api
      .createSnapshot({
        openProjects: [path],
        fileSystem: createFileSystemLayer([...overlay], { symlinks }),
      })
      .getProjects();
    const program = (projects.find(({ configFileName }) => configFileName === path) ?? projects[0])
      ?.program;
    return (
      program &&
      files.flatMap((file) =>
        [
          ...program.getSyntacticDiagnostics(file),
          ...program.getSemanticDiagnostics(file),
          ...(options.declaration || options.composite
            ? program.getDeclarationDiagnostics(file)
            : []),
        ].map((each) => ({
          file,
          start: each.pos,
          end: each.end,
          code: each.code,
          message: messageOf(each),
        })),
      )
    );
  } catch {
    return undefined;
  } finally {
    api?.close();
  }
}
