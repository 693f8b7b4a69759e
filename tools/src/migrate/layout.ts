// Where the line breaks and the indentation of a converted chain go.
import type { CallExpression, Node } from 'oxc-parser';
import type { Chain } from './convert-chain.js';
import { lineBreakOf } from '../syntax/manners.js';
import { argumentsText, indentAt, spliced, type FileContext } from './file-context.js';

/** The list of cases. Each stands where its link stood, after the same white space and comments. `extra` goes last. */
export function layOut(
  { start, links }: Chain,
  linkTexts: readonly (string | undefined)[],
  extra: string | undefined,
  { code }: FileContext,
): string {
  const leads = links.map(({ lead }) => lead);
  const texts = [...linkTexts];
  if (extra) {
    leads.push(/\r?\n[ \t]*$/.exec(leads.at(-1) ?? '')?.[0] ?? '');
    texts.push(extra);
  }
  const lineBreak = /\r?\n/.exec(leads.at(-1) ?? '')?.[0];
  const lastCase = texts.findLastIndex(Boolean);
  const items = leads.map((lead, index) => {
    const text = texts[index];
    if (!text) {
      // A link that is dropped leaves only its comments, and the line break that ends one.
      const isEnded = index === leads.length - 1 ? !!lineBreak : leads[index + 1]?.includes('\n');
      return lead.trimEnd() + (lead.includes('//') && !isEnded ? lineBreakOf(code) : '');
    }
    const space = lead || (texts.slice(0, index).some(Boolean) ? ' ' : '');
    return space + text + (index < lastCase || lineBreak ? ',' : '');
  });
  return `(${items.join('')}${lineBreak ? lineBreak + indentAt(code, start.start) : ''})`;
}

/** The arguments of `.with(a, b, handler)` as `helper(a, b), handler`. A list with an item on each line goes one step in. */
export function joinedArguments(
  call: CallExpression,
  helper: string,
  texts: readonly string[],
  handler: string,
  context: FileContext,
): string {
  const { code } = context;
  const nodes = call.arguments.slice(0, -1) as Node[];
  const [first, last] = [nodes[0], nodes.at(-1)] as [Node, Node];
  const list = spliced(
    code,
    first.start,
    last.end,
    nodes.map((node, index) => [node, texts[index] as string]),
  );
  const indent = indentAt(code, first.start);
  const startsLine = code[first.start - indent.length - 1] === '\n';
  const step = indent.slice(indentAt(code, call.callee.end).length) || '  ';
  const lineBreak = lineBreakOf(code) + indent;
  // White space inside a template or a continued string is part of its value.
  const moved = /`|\\\r?\n/.test(list) ? list : list.replace(/\n(?![\r\n])/g, `\n${step}`);
  const joined =
    startsLine && list.includes('\n')
      ? `${helper}(${lineBreak}${step}${moved},${lineBreak})`
      : `${helper}(${list})`;
  const merged = { ...call, arguments: [{ ...first, end: last.end }, call.arguments.at(-1)] };
  return argumentsText(merged as CallExpression, [joined, handler], context);
}
