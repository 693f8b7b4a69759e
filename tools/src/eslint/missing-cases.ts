import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { CallExpression, Type } from 'typescript';
import { membersOf } from '../migrate/typed/members.js';
import { openingOf, type Opening } from './calls.js';
import { lineBreakOf } from '../syntax/manners.js';
import { Imports, quoteOf, type Edit } from './imports.js';
import { indentOf, is, literalOf, type Node, type Source } from './nodes.js';
import { keyText, patternsFor, quoted } from './patterns-for-type.js';
import { NEEDS_TYPES, typesFor, type Typed } from './typed.js';

const MOST_NAMED = 20;

/** What no case handles. The library's types have worked that out, as the `this` that the call is refused for. */
function missingIn(
  call: TSESTree.CallExpression,
  { call: opening }: Opening,
  typed: Typed,
): Type | undefined {
  const { checker, nodeOf, typeOf } = typed;
  if (!call.arguments.length) {
    const input = opening.typeArguments?.params[0] ?? opening.arguments[0];
    return input && typeOf(input);
  }
  const self = checker.getResolvedSignature(nodeOf(call) as CallExpression)?.thisParameter;
  const missing = self && checker.getTypeOfSymbol(self).getProperty('no case handles');
  return missing && checker.getTypeOfSymbol(missing);
}

/** The tags that a table of `matchTag` lacks, or `undefined` if no table can have them all. */
function tagsIn(missing: Type, key: Node | undefined, typed: Typed): string[] | undefined {
  const [name] = (key && literalOf(key)) ?? [];
  const tags = membersOf(missing, typed).flatMap((member) => {
    const tag = member.getProperty(String(name));
    return tag ? membersOf(typed.checker.getTypeOfSymbol(tag), typed) : [member];
  });
  const values = tags.flatMap((tag) =>
    tag.isStringLiteral() || tag.isNumberLiteral() ? [String(tag.value)] : [],
  );
  return values.length === tags.length ? [...new Set(values)] : undefined;
}

/** Adds items to the end of a list in brackets, each on a line of its own. */
function appended(
  list: Node,
  last: Node | undefined,
  items: readonly string[],
  source: Source,
): Edit[] {
  const closing = source.getLastToken(list) as TSESTree.Token;
  const lineBreak = lineBreakOf(source.text);
  const outer = indentOf(list, source);
  const indent =
    last && last.loc.start.line > list.loc.start.line ? indentOf(last, source) : `${outer}  `;
  const before = source.getTokenBefore(closing) as TSESTree.Token;
  const end = (source.getTokenBefore(closing, { includeComments: true }) as TSESTree.Token)
    .range[1];
  const text = items.map((item) => `${lineBreak}${indent}${item},`).join('') + lineBreak + outer;
  const comma: Edit[] =
    last && before.value !== ',' ? [{ range: [before.range[1], before.range[1]], text: ',' }] : [];
  return [...comma, { range: [end, closing.range[0]], text }];
}

export const missingCases: TSESLint.RuleModule<'missing' | 'add' | 'needsTypes'> = {
  defaultOptions: [],
  meta: {
    type: 'problem',
    docs: { description: 'Name the cases that an exhaustive match lacks, and offer to add them' },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: 'Missing cases: {{cases}}.',
      add: 'Add the missing cases.',
      ...NEEDS_TYPES,
    },
  },
  create(context) {
    const source = context.sourceCode;
    const types = typesFor(context);
    return {
      CallExpression(call): void {
        const opening = openingOf(call.callee, source);
        const isTable = opening?.name === 'matchTag';
        if (!opening || !(isTable ? call.arguments.length === 1 : opening.isExhaustive)) return;
        const typed = types(opening.call.callee);
        const missing = typed && missingIn(call, opening, typed);
        if (!missing || missing.flags & typed.ts.TypeFlags.Never) return;

        const [imports, quote] = [new Imports(source), quoteOf(source)];
        const place = { ...typed, at: typed.nodeOf(call), quote, use: imports.name };
        const handler = `() => { throw new Error(${quoted('Not implemented', quote)}); }`;
        const [table] = call.arguments;
        const tags =
          isTable &&
          is(table, 'ObjectExpression') &&
          tagsIn(missing, opening.call.arguments[1], typed);
        const patterns = patternsFor(missing, tags ? { ...place, use: String } : place);
        const edits = tags
          ? appended(
              table,
              table.properties.at(-1),
              tags.map((tag) => `${keyText(tag, quote)}: ${handler}`),
              source,
            )
          : appended(
              call,
              call.arguments.at(-1),
              isTable ? [handler] : patterns.map((each) => `[${each}, ${handler}]`),
              source,
            );
        const more =
          patterns.length > MOST_NAMED ? ` and ${patterns.length - MOST_NAMED} more` : '';
        context.report({
          node: opening.call.callee,
          messageId: 'missing',
          data: { cases: patterns.slice(0, MOST_NAMED).join(', ') + more },
          suggest: [
            {
              messageId: 'add',
              fix: (): Edit[] => [...(isTable ? [] : imports.edits()), ...edits],
            },
          ],
        });
      },
    };
  },
};
