// Compiles a file as a fix would leave it. Nothing else can tell what a handler's function would cost in narrowing.
import type { Diagnostic, Program, SourceFile, Node as TypedNode } from 'typescript';
import { newErrors } from '../../migrate/typed/new-errors.js';
import type { Edit } from '../imports.js';
import type { Typed } from '../typed.js';

function programWith(file: SourceFile, text: string, { ts, program }: Typed): Program {
  const options = program.getCompilerOptions();
  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    useSourceOfProjectReferenceRedirect: (): boolean => true,
    getSourceFile: (
      ...[name, version]: Parameters<typeof disk.getSourceFile>
    ): SourceFile | undefined =>
      name === file.fileName
        ? ts.createSourceFile(name, text, version, true)
        : (program.getSourceFile(name) ?? disk.getSourceFile(name, version)),
  };
  const projectReferences = program.getProjectReferences() ?? [];
  return ts.createProgram({
    rootNames: program.getRootFileNames(),
    options,
    host,
    projectReferences,
    oldProgram: program,
  });
}

function errorsIn(program: Program, file: SourceFile): Diagnostic[] {
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
}

/** The result that the compiler infers for the function around an offset. Other files may rely on it. */
function inferredAt(
  program: Program,
  file: SourceFile,
  at: number,
  { ts }: Typed,
): string | undefined {
  let found: TypedNode | undefined;
  for (let node: TypedNode | undefined = file; node;) {
    if (ts.isFunctionLike(node)) found = node;
    node = ts.forEachChild(node, (child) =>
      child.getStart(file) <= at && at < child.end ? child : undefined,
    );
  }
  if (!ts.isFunctionLike(found) || found.type) return undefined;
  const checker = program.getTypeChecker();
  const result = checker.getSignatureFromDeclaration(found)?.getReturnType();
  const members = result?.isUnion() ? result.types : result ? [result] : [];
  return members
    .map((member) => checker.typeToString(member, undefined, ts.TypeFormatFlags.NoTruncation))
    .sort()
    .join('|');
}

/** Those of some edits, which are in order, that would bring a new error or change an inferred type. */
export function failing(
  file: SourceFile,
  text: string,
  imports: readonly Edit[],
  edits: readonly Edit[],
  typed: Typed,
): Edit[] {
  const all = [...imports, ...edits].sort((left, right) => left.range[0] - right.range[0]);
  const placed = new Map<Edit, number>();
  let [after, done] = ['', 0];
  for (const edit of all) {
    after += text.slice(done, edit.range[0]);
    placed.set(edit, after.length);
    after += edit.text;
    done = edit.range[1];
  }
  after += text.slice(done);
  const startOf = (edit: Edit): number => placed.get(edit) as number;

  const program = programWith(file, after, typed);
  const changed = program.getSourceFile(file.fileName) as SourceFile;
  const keyOf = ({ code, start = 0, length = 0, file: own }: Diagnostic): string =>
    `${code} ${own?.text.slice(start, start + Math.min(length, 40)).split('\n')[0] ?? ''}`;
  const errors = errorsIn(program, changed);
  const old = errors.length ? errorsIn(typed.program, file).map(keyOf) : [];
  const fresh = newErrors(errors, old, keyOf);
  const distance = (edit: Edit, at: number): number =>
    Math.max(startOf(edit) - at, at - startOf(edit) - edit.text.length, 0);
  const blamed = fresh.map(({ start = 0 }) =>
    all.reduce((left, right) => (distance(right, start) < distance(left, start) ? right : left)),
  );
  // An import that fails is of a casewise that is not installed. Any other error near one is some match's.
  if (fresh.some(({ code }, at) => code === 2307 && imports.includes(blamed[at] as Edit)))
    return [...edits];
  const suspects = blamed.map((edit) => (imports.includes(edit) ? edits[0] : edit));
  return edits.filter(
    (edit) =>
      suspects.includes(edit) ||
      inferredAt(program, changed, startOf(edit), typed) !==
        inferredAt(typed.program, file, edit.range[0], typed),
  );
}
