import ts from 'typescript-5';
import { open } from './compiler.js';

export const ENTRIES = ['', '/compile', '/contract', '/decode', '/rules', '/json-schema'].map(
  (path) => `casewise${path}`,
);

/** What the built declarations of an entry point export, as an editor shows it. */
export function exportsOf(entry: string) {
  const { program, pathOf } = open({ 'entry.ts': `export * from '${entry}';` });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(
    program.getSourceFile(pathOf('entry.ts')) as ts.SourceFile,
  ) as ts.Symbol;
  return checker.getExportsOfModule(module).map((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const examples = symbol.getJsDocTags(checker).filter(({ name }) => name === 'example');
    return {
      name: alias.name,
      isValue: !!(symbol.flags & ts.SymbolFlags.Value),
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: examples.map(({ text }) => ts.displayPartsToString(text)),
    };
  });
}
