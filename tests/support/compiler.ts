import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-5';

/** Virtual files stand in the project, where `casewise` resolves to the built package. */
const folder = fileURLToPath(new URL('../../virtual/', import.meta.url)).replaceAll('\\', '/');

export interface Problem {
  file: string;
  /** Counted from 1. */
  line: number;
  /** The source text that the error points at. */
  at: string;
  message: string;
}

const registry = ts.createDocumentRegistry();

/** Opens source texts in TypeScript 5.9, as an editor would. */
export function open(files: Record<string, string>, options: ts.CompilerOptions = {}) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [folder + name, text]));
  const read = (path: string) =>
    texts.get(path) ?? (ts.sys.fileExists(path) ? readFileSync(path, 'utf8') : undefined);
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      directoryExists: (path) => `${path}/` === folder || ts.sys.directoryExists(path),
      fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
      readFile: read,
      getCompilationSettings: () => ({
        strict: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
        types: [],
        ...options,
      }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [...texts.keys()],
      getScriptVersion: (path) => texts.get(path) ?? '',
      getScriptSnapshot(path) {
        const text = read(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    },
    registry,
  );
  const program = service.getProgram() as ts.Program;

  const problems = (): Problem[] =>
    Object.entries(files).flatMap(([file, text]) => {
      const source = program.getSourceFile(folder + file) as ts.SourceFile;
      return [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
        ...(options.declaration ? program.getDeclarationDiagnostics(source) : []),
      ].map(({ start = 0, length = 0, messageText }) => ({
        file,
        line: source.getLineAndCharacterOfPosition(start).line + 1,
        at: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    });

  return { service, program, problems, pathOf: (name: string) => folder + name };
}

/** The instantiations that one file costs, not counting the checking of any declarations. */
export function instantiations(source: string): number {
  const { program, problems } = open({ 'cost.ts': source });
  const [problem] = problems();
  if (problem) throw new Error(`Does not compile: ${problem.message}`);
  return program.getInstantiationCount();
}
