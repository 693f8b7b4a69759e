// A barrel's users import from casewise once they are converted, so it has only `match` left to pass on.
import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ExportSpecifier,
  Node,
} from 'oxc-parser';
import type { Names } from '../syntax/names.js';
import { staticKey } from '../syntax/parse.js';
import type { FileContext } from './file-context.js';
import { use } from './marks.js';

type ReExport = ExportNamedDeclaration | ExportAllDeclaration;

export const PACKAGE = /^ts-pattern(?:\/|$)/;

export function isReExport(node: Node, names: Names): node is ReExport {
  if (node.type !== 'ExportNamedDeclaration' && node.type !== 'ExportAllDeclaration') return false;
  if (node.source) return PACKAGE.test(node.source.value);
  return 'specifiers' in node && node.specifiers.some(({ local }) => names.exportAt(local));
}

export function convertReExport(
  node: ReExport,
  { code, names, quote }: Omit<FileContext, 'text'>,
): string {
  const textOf = ({ start, end }: Node): string => code.slice(start, end);
  const ending = code[node.end - 1] === ';' ? ';' : '';
  const mark = node.source ? textOf(node.source).charAt(0) : quote;
  const from = node.source ? ` from ${mark}casewise${mark}` : '';
  const keyword = node.exportKind === 'type' ? 'export type' : 'export';
  if (node.type === 'ExportAllDeclaration')
    return `${keyword} ${node.exported ? `* as ${textOf(node.exported)}` : '{ match }'}${from}${ending}`;
  const kept = (each: ExportSpecifier): string[] => {
    const name = node.source ? staticKey(each.local, false) : names.exportAt(each.local);
    if (!name || (name === 'match' && node.source)) return [textOf(each)];
    return name === 'match' ? [`${use('match')} as ${textOf(each.exported)}`] : [];
  };
  const list = node.specifiers.flatMap(kept).join(', ');
  return list ? `${keyword} { ${list} }${from}${ending}` : `export {}${ending}`;
}
