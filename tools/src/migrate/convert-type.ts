import type { TSTypeReference } from 'oxc-parser';
import { LeftAlone } from '../syntax/left-alone.js';
import { spliced, type FileContext } from './file-context.js';
import { use } from './marks.js';

/** The types of ts-pattern that casewise has under another name. */
const COUNTERPARTS: Record<string, string> = {
  infer: 'Infer',
  narrow: 'Narrow',
  Pattern: 'Pattern',
};

export const TYPE_NAMES = Object.values(COUNTERPARTS);

/** Converts a type of ts-pattern. The result is `undefined` for any other. */
export function convertType(
  node: TSTypeReference,
  { code, names, text }: FileContext,
): string | undefined {
  const name = names.exportAt(node.typeName)?.replace(/^(?:P|Pattern)\./, '');
  if (!name) return undefined;
  const given = node.typeArguments?.params ?? [];
  // `P.when(guard)` becomes the guard itself.
  if (name === 'GuardP' && given.length === 2) {
    const [input, guarded] = given.map(text);
    return `(value: ${input as string}) => value is ${guarded as string}`;
  }
  if (!Object.hasOwn(COUNTERPARTS, name))
    throw new LeftAlone(`the type ${name} has no counterpart`);
  const counterpart = use(COUNTERPARTS[name] as string);
  if (!node.typeArguments) return `${counterpart}<unknown>`;
  return spliced(code, node.start, node.end, [
    [node.typeName, counterpart],
    [node.typeArguments, text(node.typeArguments)],
  ]);
}
