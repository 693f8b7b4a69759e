/** JavaScript or TypeScript in a file: all of it, or one script of a component. */
export interface Script {
  readonly path: string;
  /** What the compiler and the parser call it. For a component, that file does not exist. */
  readonly name: string;
  readonly code: string;
  /** Where it starts in the file, and how many lines come before that. */
  readonly offset: number;
  readonly linesBefore: number;
  /** The rest of a component, which sees the script's names. */
  readonly markup: string;
}

export const COMPONENT = /\.(?:vue|svelte|astro)$/;

/** A comment comes first, so that a script inside one is passed over. An attribute may hold a `>`. */
const SCRIPT = /<!--[^]*?-->|<script\b((?:"[^"]*"|'[^']*'|[^"'>])*)>([^]*?)<\/script\s*>/dg;
const FRONTMATTER = /^\ufeff?\s*---[ \t]*(\r?\n[^]*?)^---/dm;

/** The scripts in a file. */
export function scriptsIn(path: string, text: string): Script[] {
  if (!COMPONENT.test(path))
    return [{ path, name: path, code: text, offset: 0, linesBefore: 0, markup: '' }];
  const isAstro = path.endsWith('.astro');
  const front =
    isAstro && /^\ufeff?\s*---/.test(text) ? FRONTMATTER.exec(text)?.indices?.[1] : undefined;
  const blocks = front ? [{ span: front, language: 'ts' }] : [];
  for (const { 1: attributes, index, indices } of text.matchAll(SCRIPT)) {
    const isData = /\btype\s*=\s*["']?(?!module|text\/(?:java|type)script|["'])/.test(
      attributes ?? '',
    );
    if (attributes === undefined || isData || index < (front?.[1] ?? 0)) continue;
    const language =
      /\blang\s*=\s*["']?(tsx|jsx|ts)/.exec(attributes)?.[1] ?? (isAstro ? 'ts' : 'js');
    blocks.push({ span: indices?.[2] as [number, number], language });
  }
  return blocks.map(({ span: [start, end], language }, index) => ({
    path,
    name: `${path}${index ? `.${index}` : ''}.${language}`,
    code: text.slice(start, end),
    offset: start,
    linesBefore: text.slice(0, start).split('\n').length - 1,
    // In Astro, each script is a module of its own, and only the first has a say in the markup.
    markup: !isAstro
      ? (text.slice(0, start) + text.slice(end)).replace(/<!--[^]*?-->/g, '')
      : front && !index
        ? text.slice(end).replace(SCRIPT, '')
        : '',
  }));
}
