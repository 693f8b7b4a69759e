import { dirname, join } from 'node:path';
import type { CompilerHost, CompilerOptions, Diagnostic, Program, SourceFile } from 'typescript';
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import type { Script } from '../../syntax/scripts.js';
import { standInFor } from './compiler.js';
import { normal, type Config } from './configs.js';
import { collectGarbage } from './garbage.js';
import { wearInstances, type Api } from './instances.js';
import { nativeProblems } from './native.js';
import { Questions } from './questions.js';

/** A compile error. */
export interface Problem {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly code: number;
  readonly message: string;
}

/** Texts that stand in for files, by name. */
export type Overlay = ReadonlyMap<string, string>;

/** The files as they are on disk. */
export const NO_OVERLAY: Overlay = new Map();

/** A `tsconfig.json`, with the scripts of the run that are nearest to it. It holds one program at a time. */
export class Project {
  readonly #options: CompilerOptions;
  readonly #roots: readonly string[];
  readonly #standIn: string | undefined;
  /** The files that are the same in all of its programs. */
  readonly #parsed = new Map<string, SourceFile>();
  #held: { readonly overlay: Overlay; readonly questions: Questions } | undefined;

  /** `components` holds the scripts that are no files of their own. `onOpen` is told before a program is made. */
  constructor(
    readonly config: Config,
    scripts: readonly Script[],
    readonly components: Overlay,
    readonly onOpen: (project: Project) => void,
  ) {
    const { options, fileNames } = config.parsed;
    // A file that the configuration leaves out may still use a pattern.
    const others = scripts.filter(
      ({ name, code }) => !config.files.has(name) && /\b(?:import|require)\b/.test(code),
    );
    this.#roots = [...fileNames, ...others.map(({ name }) => name)];
    this.#standIn = standInFor(config.path);
    this.#options = {
      pathsBasePath: dirname(config.path),
      ...options,
      ...(others.some(({ name }) => /\.[cm]?jsx?$/.test(name)) && { allowJs: true }),
      ...(this.#standIn && {
        paths: { ...options.paths, casewise: [normal(join(this.#standIn, 'dist/index.d.cts'))] },
      }),
    };
  }

  get ts(): Api {
    return this.config.compiler.ts;
  }

  /** The compiler's view of the project, as it would be with `overlay`. To keep it is to keep all of its memory. */
  ask(overlay: Overlay = NO_OVERLAY): Questions {
    if (this.#held?.overlay !== overlay) {
      this.#held = undefined;
      this.onOpen(this);
      collectGarbage();
      this.#held = { overlay, questions: new Questions(this, this.#create(overlay)) };
    }
    return this.#held.questions;
  }

  /** Lets go of all that the compiler has read. */
  close(): void {
    wearInstances(this.#held?.questions.program.getNodeCount() ?? 0);
    this.#held = undefined;
    this.#parsed.clear();
  }

  /** Whether a file is the user's own. */
  owns = (file: SourceFile, program: Program): boolean =>
    !file.fileName.includes('/node_modules/') &&
    !program.isSourceFileDefaultLibrary(file) &&
    !(this.#standIn && file.fileName.startsWith(`${normal(this.#standIn)}/dist/`));

  /** The errors in some files, as they would be with `overlay`. `onFile` is told of each as it is checked. */
  problemsIn(files: readonly string[], overlay: Overlay, onFile: () => void): Problem[] {
    const { native } = this.config.compiler;
    // TypeScript 7 knows only the files that the configuration includes.
    const included = native ? files.filter((file) => this.config.files.has(file)) : [];
    const judged =
      native && included.length
        ? nativeProblems(native, this.config, included, overlay, this.#standIn)
        : undefined;
    const rest = judged ? files.filter((file) => !this.config.files.has(file)) : files;
    if (!rest.length) return judged ?? [];
    const { program } = this.ask(overlay);
    const declares = this.#options.declaration || this.#options.composite;
    const diagnostics = rest.flatMap((name): Diagnostic[] => {
      onFile();
      const file = program.getSourceFile(name);
      if (!file) return [];
      const errors = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      return declares && this.config.files.has(name)
        ? [...errors, ...program.getDeclarationDiagnostics(file)]
        : errors;
    });
    return [
      ...(judged ?? []),
      ...diagnostics.flatMap(({ file, start = 0, length = 0, code, messageText }) =>
        file
          ? [
              {
                file: file.fileName,
                start,
                end: start + length,
                code,
                message: this.ts.flattenDiagnosticMessageText(messageText, '\n'),
              },
            ]
          : [],
      ),
    ];
  }

  #create(overlay: Overlay): Program {
    const { ts } = this;
    const options = this.#options;
    const disk = ts.createCompilerHost(options, true);
    const textOf = (name: string): string | undefined =>
      overlay.get(name) ?? this.components.get(name);
    const parsed = this.#parsed;
    const host: CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...disk,
      // As in an editor, a referenced project is read from its source, so it need not be built.
      useSourceOfProjectReferenceRedirect: () => true,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      fileExists: (name) => this.components.has(name) || disk.fileExists(name),
      getSourceFile(name, version): SourceFile | undefined {
        const parse = (text: string): SourceFile => ts.createSourceFile(name, text, version, true);
        if (overlay.has(name)) return parse(overlay.get(name) as string);
        const text = parsed.has(name) ? '' : (textOf(name) ?? disk.readFile(name));
        return text === undefined ? undefined : getOrCreate(parsed, name, () => parse(text));
      },
    };
    const { projectReferences = [] } = this.config.parsed;
    return ts.createProgram({
      rootNames: this.#roots,
      options,
      host,
      projectReferences,
    });
  }
}
