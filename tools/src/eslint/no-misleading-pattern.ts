import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { membersOf } from '../migrate/typed/members.js';
import { caseOf, openingOf } from './calls.js';
import { exportAt, Imports, type Edit } from './imports.js';
import { is, keyOf, literalOf, unwrapped, type Node, type Source } from './nodes.js';
import {
  hasTypes,
  isCallable,
  isList,
  isObject,
  NEEDS_TYPES,
  typesFor,
  type Typed,
} from './typed.js';

const MESSAGES = {
  forArray: 'An object pattern does not match an array.',
  empty: '`{}` matches every object, and not only an empty one.',
  spread: 'A spread schema is asked of every unlisted key. It does not add its own keys.',
  repeated: 'This is taken by an earlier case or alternative, so it never matches here.',
  noCases:
    'This match has no cases. Write them in a second call: match(value)([pattern, handler]).',
  use: 'Use `{{code}}`.',
  remove: 'Remove it.',
  ...NEEDS_TYPES,
};

type Context = Readonly<TSESLint.RuleContext<keyof typeof MESSAGES, []>>;

/** The types that a pattern is applied to. They are worked out only for a pattern that is suspect. */
type Input = (typed: Typed) => readonly Type[];

const NO_INPUT: Input = () => [];

/** The helpers that apply their patterns to the value that they are given themselves. */
const ALIKE = 'anyOf allOf not optional nullable nullish select type exact'.split(' ');
/** Those whose first argument is a pattern. */
const FIRST =
  `every some setOf rest when withRule withMessage annotate withDefault withFallback transform fromJson
  fromText schema decoder compile withJsonSchema matches parse validate assert decode tryDecode`.split(
    /\s+/,
  );
const WITH_VALUE = ['matches', 'parse', 'validate', 'assert'];
const SECOND = ['bind', 'record', 'mapOf'];

const inputAt =
  (node: Node | undefined): Input =>
  (typed) =>
    node ? membersOf(typed.typeOf(node), typed) : [];

const inputUnder =
  (outer: Input, key: string): Input =>
  (typed) =>
    outer(typed).flatMap((member) => {
      const property = member.getProperty(key);
      const type = property
        ? typed.checker.getTypeOfSymbol(property)
        : isList(member, typed) && member.getNumberIndexType();
      return type ? membersOf(type, typed) : [];
    });

/** What two patterns share if they are the same and made only of literals. */
function spelling(given: Node): string | undefined {
  const node = unwrapped(given);
  const literal = literalOf(node);
  if (literal) return `${typeof literal[0]} ${JSON.stringify(String(literal[0]))}`;
  if (!is(node, 'ObjectExpression') || !node.properties.length) return undefined;
  const fields = node.properties.map((each) => {
    const [key, value] = is(each, 'Property')
      ? [keyOf(each.key, each.computed), spelling(each.value)]
      : [];
    return key !== undefined && value && `${JSON.stringify(key)}: ${value}`;
  });
  return fields.every(Boolean) ? `{${fields.sort().join()}}` : undefined;
}

/** Takes an item out of a list, with one of its commas. */
function removal(item: Node, source: Source): Edit {
  const [before, after] = [source.getTokenBefore(item), source.getTokenAfter(item)] as [
    TSESTree.Token,
    TSESTree.Token,
  ];
  const range: Edit['range'] =
    before.value === ',' ? [before.range[0], item.range[1]] : [item.range[0], after.range[1]];
  return { range, text: '' };
}

class Inspector {
  readonly #source: Source;
  readonly #types: (at: Node) => Typed | undefined;
  readonly #seen = new Set<Node>();

  constructor(readonly context: Context) {
    this.#source = context.sourceCode;
    this.#types = typesFor(context);
  }

  #report(
    node: Node,
    messageId: keyof typeof MESSAGES,
    ...cures: ((use: Imports['name']) => string)[]
  ): void {
    const suggest = cures.map((cure) => {
      const imports = new Imports(this.#source);
      const code = cure(imports.name);
      return {
        messageId: 'use' as const,
        data: { code },
        fix: (): Edit[] => [...imports.edits(), { range: node.range, text: code }],
      };
    });
    this.context.report({ node, messageId, suggest });
  }

  #alternativesOf(given: Node): Node[] {
    const node = unwrapped(given);
    const isUnion = is(node, 'CallExpression') && exportAt(node.callee, this.#source) === 'anyOf';
    return isUnion ? node.arguments : [given];
  }

  #repeated(node: Node, removed: Node): void {
    if (this.#seen.has(node)) return;
    this.#seen.add(node);
    const fix = (): Edit => removal(removed, this.#source);
    this.context.report({ node, messageId: 'repeated', suggest: [{ messageId: 'remove', fix }] });
  }

  inspectCall(call: TSESTree.CallExpression): void {
    const source = this.#source;
    if (openingOf(call, source) && is(call.parent, 'ExpressionStatement'))
      this.#report(call, 'noCases');
    const opening = openingOf(call.callee, source);
    if (!opening) return this.#inspectHelper(call, NO_INPUT, false);
    if (!call.arguments.length) this.#report(call, 'noCases');
    if (opening.name === 'matchTag') return;
    const input = inputAt(opening.call.typeArguments?.params[0] ?? opening.call.arguments[0]);
    const taken = new Set<string | undefined>();
    for (const argument of call.arguments) {
      const { pattern, hasCondition } = caseOf(argument, source) ?? {};
      if (!pattern) continue;
      const options = this.#alternativesOf(pattern);
      for (const option of options) {
        if (taken.has(spelling(option) ?? ''))
          this.#repeated(option, options.length > 1 ? option : argument);
      }
      if (!hasCondition) for (const option of options) taken.add(spelling(option));
      this.#inspect(pattern, input, false);
    }
  }

  #inspectHelper(call: TSESTree.CallExpression, input: Input, isExact: boolean): void {
    const name = exportAt(call.callee, this.#source) ?? '';
    if (!name || this.#seen.has(call)) return;
    this.#seen.add(call);
    const [first, second] = call.arguments;
    if (name === 'anyOf') {
      const spellings = call.arguments.map(spelling);
      call.arguments.forEach((option, at) => {
        if (spellings[at] && spellings.indexOf(spellings[at]) < at) this.#repeated(option, option);
      });
      // Beside an alternative for arrays, an object pattern is meant for objects.
      if (call.arguments.some((each) => /\b(?:Array|isArray)\b/.test(this.#source.getText(each))))
        return;
    }
    if (ALIKE.includes(name))
      for (const each of call.arguments) this.#inspect(each, input, name === 'exact');
    else if (SECOND.includes(name) && second)
      this.#inspect(second, name === 'bind' ? input : NO_INPUT, false);
    else if (FIRST.includes(name) && first) {
      const own = WITH_VALUE.includes(name)
        ? inputAt(second)
        : /^(?:every|some)$/.test(name)
          ? inputUnder(input, '0')
          : NO_INPUT;
      this.#inspect(first, own, isExact && /^(?:withMessage|annotate)$/.test(name));
    }
  }

  #inspect(given: Node, input: Input, isExact: boolean): void {
    const node = unwrapped(given);
    if (is(node, 'CallExpression')) return this.#inspectHelper(node, input, isExact);
    if (is(node, 'ArrayExpression')) {
      return node.elements.forEach(
        (item, at) => item && this.#inspect(item, inputUnder(input, String(at)), isExact),
      );
    }
    if (!is(node, 'ObjectExpression')) return;
    if (!node.properties.length && !isExact)
      return this.#report(
        node,
        'empty',
        () => 'Object',
        (use) => `${use('exact')}({})`,
      );
    const fields = node.properties.flatMap((each) =>
      is(each, 'Property') ? [[keyOf(each.key, each.computed) ?? '', each.value] as const] : [],
    );
    if (fields.length && fields.every(([key]) => /^(?:length|\d+)$/.test(key)))
      this.#inspectArrayLike(node, fields, input);
    for (const [key, field] of fields) this.#inspect(field, inputUnder(input, key), isExact);
  }

  #inspectArrayLike(node: Node, fields: readonly (readonly [string, Node])[], input: Input): void {
    const typed = input !== NO_INPUT && this.#types(node);
    if (!typed) return;
    const members = input(typed);
    const fits = (member: Type): boolean =>
      isObject(member, typed) && fields.every(([key]) => member.getProperty(key));
    if (!members.some((member) => isList(member, typed)) || members.some(fits)) return;
    const [[key, field]] = fields as [readonly [string, Node]];
    const [length] = (fields.length === 1 && key === 'length' && literalOf(field)) || [];
    if (typeof length !== 'number' || !(length >= 0 && length <= 8))
      return this.#report(node, 'forArray');
    this.#report(
      node,
      'forArray',
      (use) => `[${Array.from({ length }, () => use('_')).join(', ')}]`,
    );
  }

  inspectSpread({ argument, parent }: TSESTree.SpreadElement): void {
    // Without types, only a file that uses casewise is told that they are needed.
    const isRelevant = hasTypes(this.context) || /['"]casewise['"/]/.test(this.#source.text);
    const isNamed = is(argument, 'Identifier', 'MemberExpression')
      ? !exportAt(argument, this.#source)
      : is(argument, 'CallExpression') &&
        /^(?:schema|decoder|compile|withJsonSchema)$/.test(
          exportAt(argument.callee, this.#source) ?? '',
        );
    const typed = is(parent, 'ObjectExpression') && isNamed && isRelevant && this.#types(argument);
    if (!typed) return;
    const type = typed.typeOf(argument);
    const marker =
      isCallable(type) && type.getProperty('~standard') && type.getProperty('~pattern');
    const matched = marker && typed.checker.getTypeOfSymbol(marker).getProperty('type');
    const members = matched ? membersOf(typed.checker.getTypeOfSymbol(matched), typed) : [];
    if (!members.length || !members.every((member) => isObject(member, typed))) return;
    this.#report(
      argument,
      'spread',
      ...['fields', 'rest'].map(
        (name) =>
          (use: Imports['name']): string =>
            `${use(name)}(${this.#source.getText(argument)})`,
      ),
    );
  }
}

export const noMisleadingPattern: TSESLint.RuleModule<keyof typeof MESSAGES> = {
  defaultOptions: [],
  meta: {
    type: 'problem',
    docs: { description: 'Report patterns that compile and cannot be what was meant' },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  create(context) {
    const inspector = new Inspector(context);
    return {
      CallExpression: (call): void => inspector.inspectCall(call),
      SpreadElement: (spread): void => inspector.inspectSpread(spread),
    };
  },
};
