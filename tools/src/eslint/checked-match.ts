import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { caseOf, openingOf, type Case } from './calls.js';
import { exportAt, Imports, type Edit } from './imports.js';
import { is, type Node, type Source } from './nodes.js';

/** Makes `otherwise(handler)` of a last `_`, and leaves the comments where they are. */
function asOtherwise({ node, pattern }: Case, source: Source): Edit[] {
  const imports = new Imports(source);
  const opening = source.getTokenBefore(pattern as Node) as TSESTree.Token;
  const comma = source.getTokenAfter(pattern as Node) as TSESTree.Token;
  const space = /^[ \t]*/.exec(source.text.slice(comma.range[1]))?.[0] ?? '';
  const start: Edit = {
    range: [node.range[0], opening.range[1]],
    text: `${imports.name('otherwise')}(`,
  };
  return [
    ...imports.edits(),
    start,
    { range: (pattern as Node).range, text: '' },
    { range: [comma.range[0], comma.range[1] + space.length], text: '' },
    { range: [node.range[1] - 1, node.range[1]], text: ')' },
  ];
}

export const checkedMatch: TSESLint.RuleModule<
  'wildcard' | 'noFallback' | 'useOtherwise' | 'useExhaustive'
> = {
  defaultOptions: [],
  meta: {
    type: 'suggestion',
    docs: { description: 'Have the compiler check the cases of every match' },
    hasSuggestions: true,
    schema: [],
    messages: {
      wildcard:
        'With a last `_`, a misspelt or unreachable case is no compile error. With `otherwise` it is.',
      noFallback:
        'This match throws for a value that no case takes, and the compiler does not check its cases.',
      useOtherwise: 'Use `otherwise`.',
      useExhaustive: 'Use `.exhaustive`.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(call): void {
        const opening = openingOf(call.callee, source);
        const given = call.arguments.at(-1);
        if (!opening || opening.isExhaustive || opening.name === 'matchTag' || !given) return;
        // What a variable or a spread holds may well be a fallback, and the compiler checks no such list.
        const last = caseOf(given, source);
        if (!last?.pattern || call.arguments.some((each) => is(each, 'SpreadElement'))) return;
        if (!last.hasCondition && exportAt(last.pattern, source) === '_') {
          const isAlone = call.arguments.length === 1;
          const fix = (): Edit[] => asOtherwise(last, source);
          if (!isAlone)
            context.report({
              node: last.pattern,
              messageId: 'wildcard',
              suggest: [{ messageId: 'useOtherwise', fix }],
            });
          return;
        }
        const { callee } = opening.call;
        context.report({
          node: callee,
          messageId: 'noFallback',
          suggest: [
            {
              messageId: 'useExhaustive',
              fix: (fixer): TSESLint.RuleFix => fixer.insertTextAfter(callee, '.exhaustive'),
            },
          ],
        });
      },
    };
  },
};
