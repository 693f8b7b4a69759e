import type { Untyped } from '../engine/build.js';
import { compose } from '../engine/compose.js';
import { stateless } from '../engine/inspect-pattern.js';
import type { Keywords } from '../engine/shape.js';
import type { Built } from '../infer/pattern/built.js';
import type { Holes } from '../infer/read/template-holes.js';
import type { Eager } from '../infer/support/inference-control.js';

/** Builds a pattern for the strings from which `extract` gets a value for each name. */
function extractor(
  names: readonly string[],
  extract: (text: string) => unknown[] | undefined,
  expected: string,
  keywords: Keywords,
): Untyped {
  return compose(
    {
      kind: 'check',
      base: String,
      accepts: extract,
      pure: true,
      linked: true,
      expected,
      keywords,
      link: () => (value, log) => {
        const found = typeof value === 'string' && extract(value);
        if (found && log) names.forEach((name, index) => log.push([name, found[index]]));
        return !!found;
      },
    },
    [...new Set(names)],
  );
}

/** Splits a template into its holes and the fixed texts around them, of which there is one more. */
function parseTemplate(source: string): { texts: string[]; names: string[] } {
  const texts: string[] = [];
  const names: string[] = [];
  let text = '';
  for (const token of source.matchAll(/\{\{|\}\}|\{([^{}\s]+)\}|[{}]|[^{}]+/g)) {
    const [piece, name] = token;
    const broken = (problem: string): TypeError =>
      new TypeError(`template: ${problem} at index ${token.index} of ${JSON.stringify(source)}`);
    if (piece === '{') throw broken('expected {name} or {{');
    if (piece === '}') throw broken('expected }} for a closing brace');
    if (name === undefined) {
      text += piece === '{{' || piece === '}}' ? piece.charAt(0) : piece;
    } else {
      if (names.includes(name)) throw broken(`${piece} is used twice`);
      names.push(name);
      texts.push(text);
      text = '';
    }
  }
  return { texts: [...texts, text], names };
}

/**
 * Fills the holes between `texts`. A hole takes any characters, so the first place where the next
 * text fits is never worse than a later one, and there is nothing to backtrack over.
 */
function fillHoles(texts: readonly string[], input: string): string[] | undefined {
  const first = texts[0] as string;
  if (!input.startsWith(first)) return undefined;
  const holes: string[] = [];
  let at = first.length;
  for (let index = 1; index < texts.length; index++) {
    const text = texts[index] as string;
    const earliest = at + ((input.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
    const end =
      index < texts.length - 1 ? input.indexOf(text, earliest) : input.length - text.length;
    if (end < earliest || !input.startsWith(text, end)) return undefined;
    holes.push(input.slice(at, end));
    at = end + text.length;
  }
  return at === input.length ? holes : undefined;
}

/**
 * Matches a whole string of the given form. Each `{hole}` captures one character or more, as few as
 * it can. Write `{{` and `}}` for braces.
 *
 * @example
 * match('/users/7')([template('/users/{id}'), (_path, { id }) => id]); // => '7'
 */
export function template<Source extends string>(
  source: Source,
): Built<{ text: Holes<Source>; as: string }> & Eager<Source> {
  if (typeof source !== 'string') throw new TypeError('template: expected a string');
  const { texts, names } = parseTemplate(source);
  return extractor(
    names,
    (input) => fillHoles(texts, input),
    `a string of the form ${JSON.stringify(source)}`,
    { pattern: texts },
  );
}

/**
 * Matches as `regex` does, and captures the named groups that are listed. A group that took no part
 * in the match is `undefined`.
 *
 * @example
 * match('v12')([groups(/^v(?<major>\d+)$/, 'major'), (_text, { major }) => major]); // => '12'
 */
export function groups<const Names extends readonly string[]>(
  regex: RegExp,
  ...names: Names
): Built<{ text: Names[number]; as: string | undefined }> & Eager<Names> {
  if (!(regex instanceof RegExp)) throw new TypeError('groups: expected a RegExp');
  // With an empty alternative the regex matches anything, and the result lists all its groups.
  const known = new RegExp(`|${regex.source}`, regex.flags).exec('')?.groups ?? {};
  for (const name of names) {
    if (!Object.hasOwn(known, name)) {
      throw new TypeError(`groups: ${String(regex)} has no group named "${name}"`);
    }
  }
  return extractor(
    names,
    (input) => {
      const found = stateless(regex).exec(input);
      return found ? names.map((name) => found.groups?.[name]) : undefined;
    },
    `a string matching ${String(regex)}`,
    { pattern: regex },
  );
}
