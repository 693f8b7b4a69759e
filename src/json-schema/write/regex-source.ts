import { escapeRegex } from '../../engine/escape-regex.js';
import type { Path } from '../../plan/find-tags.js';
import { inexpressible } from './inexpressible.js';

/** The source of a regex for a validator that reads it in Unicode mode, with no other flags. */
export function regexSource(regex: RegExp, path: Path): string {
  const flag = /[imsv]/.exec(regex.flags)?.[0];
  if (flag) throw inexpressible(`the "${flag}" flag of ${String(regex)}`, path);
  if (!regex.unicode) {
    const changed = (): TypeError =>
      inexpressible(`${String(regex)}, which means something else with the "u" flag`, path);
    if (/\\[pP]|\\u\{/.test(regex.source.replaceAll('\\\\', ''))) throw changed();
    try {
      new RegExp(regex.source, 'u');
    } catch {
      throw changed();
    }
  }
  return regex.sticky ? `^(?:${regex.source})` : regex.source;
}

const ANY = '[\\s\\S]';

/** Takes characters up to the first place where `text` fits, and so leaves nothing to backtrack over. */
function upTo(text: string): string {
  if (!text) return '';
  const escaped = escapeRegex(text);
  return [...text].length === 1
    ? `[^${escaped}]*${escaped}`
    : `(?:(?!${escaped})${ANY})*${escaped}`;
}

/** The regex for a template, from the texts around its holes. It runs in linear time. */
export function templateSource([first = '', ...others]: readonly string[]): string {
  const last = others.pop();
  const end = last === undefined ? '' : `${ANY}+${escapeRegex(last)}`;
  return `^${escapeRegex(first)}${others.map((text) => ANY + upTo(text)).join('')}${end}$`;
}
