import { isWord, tokensOf, type Token } from './javascript-tokens.js';

const unescaped = (name: string): string =>
  name.replace(/\\u\{(\w+)\}|\\u(\w{4})/g, (_escape, long?: string, short?: string) =>
    String.fromCodePoint(parseInt(long ?? short ?? '', 16)),
  );

/** The index of the parenthesis that opens a class's constructor, or -1. */
function constructorStart(tokens: readonly Token[]): number {
  // The last brace at the top opens the body. Any earlier one belongs to what the class extends.
  const body = tokens.map(({ text, depth }) => depth === 0 && text === '{').lastIndexOf(true);
  return tokens.findIndex(
    ({ text, depth }, at) =>
      at > body &&
      depth === 1 &&
      text === '(' &&
      /^(["']?)constructor\1$/.test(tokens[at - 1]?.text ?? '') &&
      !['static', '.'].includes(tokens[at - 2]?.text ?? ''),
  );
}

/**
 * The names of the parameters in the source of a function, method or class. A destructured parameter
 * has none. Neither have those of a bound or built-in function, whose source is hidden.
 */
export function parameterNames(source: string): string[] {
  const tokens = [...tokensOf(source)];
  const isClass = tokens[0]?.text === 'class' && tokens[1]?.text !== '(';
  const start = isClass
    ? constructorStart(tokens)
    : tokens.findIndex(({ text, depth }) => depth === 0 && (text === '(' || text === '=>'));
  const opening = tokens[start];
  if (!opening) return [];
  if (opening.text === '=>') return [unescaped(tokens[start - 1]?.text ?? '')];

  const names: string[] = [];
  let nameNext = true;
  for (const { text, depth } of tokens.slice(start + 1)) {
    if (depth === opening.depth) break;
    if (depth > opening.depth + 1) continue;
    if (nameNext && isWord(text)) names.push(unescaped(text));
    nameNext = text === ',' || text === '...';
  }
  return names;
}
