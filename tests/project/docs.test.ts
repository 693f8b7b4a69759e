/**
 * Compiles and runs every TypeScript block of the docs and every example in a doc comment.
 * - `statement; // => value` is checked, as is `statement; // throws text`. The comment may also
 *   start on the next line, and go on over several.
 * - The text after `@ts-expect-error` must be part of the compiler's message for the next line.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript-5';
import { expect, test } from 'vitest';
import { open } from '../support/compiler.js';
import { ENTRIES, exportsOf } from '../support/exports.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const blocks = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(tsx?)\n([^]*?)^```/gm)].map(
    ({ 1: extension, 2: code, index }) => ({
      extension,
      name: `${page}:${text.slice(0, index).split('\n').length}`,
      code,
    }),
  );
});

const declared = ENTRIES.map((entry) => ({ entry, members: exportsOf(entry) }));
const imports = declared
  .map(
    ({ entry, members }) =>
      `import { ${members.map(({ name, isValue }) => (isValue ? name : `type ${name}`))} } from '${entry}';`,
  )
  .join(' ');
const examples = declared.flatMap(({ members }) =>
  members.flatMap(({ name, examples }) =>
    examples.map((code) => ({ name: `the example of ${name}`, code: `${imports} {\n${code}\n}` })),
  ),
);

const all = [...blocks, ...examples].map((each, index) => ({
  ...each,
  file: `snippet${index}.${each.extension ?? 'ts'}`,
}));
const problems = open(
  Object.fromEntries(
    all.map(({ file, code }) => [file, `${code.replaceAll('@ts-expect-error', '')}\nexport {};`]),
  ),
  { skipLibCheck: true, jsx: ts.JsxEmit.ReactJSX },
).problems();

/** Turns each stated result into an assertion. */
function withAssertions(file, code) {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.ES2022, true);
  const edits = [];
  const visit = (node) => {
    const stated =
      ts.isExpressionStatement(node) &&
      /^\s*\/\/ (=>|throws) (.*(?:\n *\/\/ {2,}.*)*)/.exec(code.slice(node.end));
    if (!stated) return ts.forEachChild(node, visit);
    const [expression, claim] = [node.expression.getText(), stated[2].replace(/\n *\/\/ +/g, '\n')];
    const assertion =
      stated[1] === '=>'
        ? `expect(${expression}).toEqual(${claim});`
        : `expect(() => ${expression}).toThrow(${JSON.stringify(claim)});`;
    edits.unshift([node.getStart(), node.end, assertion]);
  };
  visit(source);
  expect(edits).toHaveLength(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
  return edits.reduce(
    (text, [start, end, assertion]) => text.slice(0, start) + assertion + text.slice(end),
    code,
  );
}

test.each(all)('$name compiles, and gives the results it states', async ({ file, code }) => {
  const expected = code.split('\n').flatMap((text, index) => {
    const message = /@ts-expect-error (.*)/.exec(text)?.[1];
    return message ? [{ line: index + 2, message: expect.stringContaining(message) }] : [];
  });
  expect(problems.filter((problem) => problem.file === file)).toMatchObject(expected);

  const { outputText } = ts.transpileModule(withAssertions(file, code), {
    fileName: file,
    compilerOptions: {
      jsx: ts.JsxEmit.ReactJSX,
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
    },
  });
  const names = [...outputText.matchAll(/require\("(.+?)"\)/g)].map(([, name]) => name);
  const modules = new Map(await Promise.all(names.map(async (name) => [name, await import(name)])));
  await new Function('require', 'exports', 'expect', `return (async () => {${outputText}})()`)(
    (name) => modules.get(name),
    {},
    expect,
  );
});

test.each(pages)('the links in %s lead to files', (page) => {
  const links = [
    ...readFileSync(page, 'utf8')
      .replace(/```[^]*?```|`.*?`/g, '')
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
  ];
  expect(
    links.map(([, link]) => link).filter((link) => !existsSync(join(dirname(page), link))),
  ).toEqual([]);
});
