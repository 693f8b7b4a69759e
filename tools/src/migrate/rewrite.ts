import type { CallExpression, Comment, Node } from 'oxc-parser';
import { getOrCreate } from '../../../src/engine/get-or-create.js';
import { LeftAlone } from '../syntax/left-alone.js';
import { forEachChild } from '../syntax/walk.js';
import { withSelection } from './convert-builders.js';
import { convertChain, mayThrow, patternsIn, readChain, type Chain } from './convert-chain.js';
import { convertReExport, isReExport } from './convert-export.js';
import { convertPattern } from './convert-pattern.js';
import { convertType } from './convert-type.js';
import { inKey, plain, type Converted } from './converted.js';
import { spliced, type FileContext } from './file-context.js';
import { isBuiltWithP, isLabel, isPatternSyntax } from './inspect.js';
import { UNKNOWN_PLACE, type Place } from './knowledge.js';
import { theirs, traced, use } from './marks.js';
import { encloses, idOf, type Unit } from './units.js';

/** What has been settled about a unit, by the compiler's errors or for the sake of other units. */
export interface Ruling {
  readonly left?: string;
  /** Why it is written in the form that the compiler checks less. */
  readonly lenient?: string;
}

/** What a run knows about the uses of ts-pattern that stay. */
export interface Errors {
  /** Where `NonExhaustiveError` is used in a way that `MatchError` cannot stand in for, if it is. */
  readonly neededAt: string | undefined;
  /** Whether a chain that is left may still throw it. */
  readonly isStillThrown: boolean;
  /** Whether a module that re-exports ts-pattern may have a user that is not converted. */
  readonly isStillImported: boolean;
}

export interface Settings extends Omit<FileContext, 'text'> {
  readonly comments: readonly Comment[];
  readonly isChecked: boolean;
  readonly ruling: (id: string) => Ruling | undefined;
  readonly errors: Errors;
}

/** A unit, and how to convert it. */
type Plan = Pick<Unit, 'kind' | 'patterns'> & { convert(isStrict: boolean | undefined): Converted };

/** Whether a pattern that stands on its own can be an array is asked where it is used. */
const ANYWHERE: Place = { ...UNKNOWN_PLACE, mayBeArrayWith: () => false };

/** One attempt at a file, by the rulings so far. */
export class Rewrite {
  readonly units: Unit[] = [];
  /** The local names from ts-pattern that are still used. */
  readonly stillUsed = new Set<string>();
  readonly #texts = new Map<Node, string>();
  readonly #context: FileContext;
  readonly #statements = new Set<Node>();
  readonly #items = new Set<Node>();
  /** The units that are being copied, as they are left. */
  readonly #copying: Unit[] = [];

  constructor(readonly settings: Settings) {
    this.#context = { ...settings, text: (node): string => this.text(node) };
  }

  /** The text of a node, with all that can be converted in it converted. */
  text(node: Node): string {
    return getOrCreate(this.#texts, node, () => this.#attempt(node) ?? this.#copy(node));
  }

  /** The parts of a node that differ from the source, in order. */
  changesIn(node: Node): [Node, string][] {
    const { code, names } = this.settings;
    if (node.type === 'ExpressionStatement') this.#statements.add(node.expression);
    if (node.type === 'SpreadElement') this.#items.add(node.argument);
    const changes: [Node, string][] = [];
    forEachChild(node, (child, key) => {
      const isDeclared = key === 'id' && child.type === 'Identifier' && !child.typeAnnotation;
      if (isLabel(node, key) || isDeclared || (names.imports as Node[]).includes(child)) return;
      const text = this.#renamed(child, node) ?? this.text(child);
      if (text !== code.slice(child.start, child.end)) changes.push([child, text]);
    });
    return changes.sort(([left], [right]) => left.start - right.start);
  }

  #copy(node: Node): string {
    return spliced(this.settings.code, node.start, node.end, this.changesIn(node));
  }

  /** A name from ts-pattern that stays. */
  #renamed(node: Node, parent: Node): string | undefined {
    if (node.type !== 'Identifier' || !this.settings.names.exportAt(node)) return undefined;
    const { name } = node;
    this.stillUsed.add(name);
    const isExplained = this.#copying.some(
      ({ start, patterns }) =>
        start === node.start || patterns.some((span) => encloses(span, node)),
    );
    if (!isExplained) {
      const left = `${name} is used here in a way that has no counterpart`;
      this.units.push({ start: node.start, end: node.end, kind: 'other', patterns: [node], left });
    }
    if (parent.type === 'Property' && parent.shorthand) return theirs(name, `${name}: `);
    const isExported = parent.type === 'ExportSpecifier' && parent.exported.start === node.start;
    return theirs(name, '', isExported ? ` as ${name}` : '');
  }

  #attempt(node: Node): string | undefined {
    const plan = this.#planFor(node);
    if (!plan) return undefined;
    const { ruling, isChecked, comments } = this.settings;
    const { left, lenient } = ruling(idOf(node)) ?? {};
    const unit = { start: node.start, end: node.end, kind: plan.kind, patterns: plan.patterns };
    try {
      if (left) throw new LeftAlone(left);
      const { text, coversLess, borrows } = plan.convert(isChecked ? !lenient : undefined);
      const isLost = (comment: Comment): boolean =>
        encloses(node, comment) && !text.includes(comment.value.split('\n')[0] as string);
      if (comments.some(isLost)) throw new LeftAlone('a comment stands where it could not be kept');
      const isStrict =
        /^\0match\0.*\.exhaustive|\0otherwise\0/.test(text) && !lenient && plan.kind === 'match';
      this.units.push({
        ...unit,
        borrows,
        isStrict,
        weakened: lenient ?? (plan.kind === 'match' ? coversLess : undefined),
      });
      return traced(node, text);
    } catch (error) {
      if (!(error instanceof LeftAlone)) throw error;
      // An object that only holds patterns stays, and those are converted one by one.
      if (!left && plan.kind === 'pattern' && !isBuiltWithP(node, this.settings.names))
        return undefined;
      this.units.push({ ...unit, left: error.message });
      this.#copying.push(unit);
      const text = this.#copy(node);
      this.#copying.pop();
      return text;
    }
  }

  #planFor(node: Node): Plan | undefined {
    const context = this.#context;
    const { names } = context;
    // What is part of a unit that is left, such as a shorter chain or its pattern, is no unit itself.
    const around = this.#copying.at(-1);
    const isPart = around?.start === node.start;
    if (isReExport(node, names))
      return {
        kind: 'export',
        patterns:
          !node.source && 'specifiers' in node
            ? node.specifiers.filter(({ local }) => names.exportAt(local))
            : [],
        convert: (): Converted => {
          const { isChecked, errors } = this.settings;
          if (!isChecked || errors.isStillImported)
            throw new LeftAlone('ts-pattern is re-exported here');
          return plain(convertReExport(node, context));
        },
      };
    if (node.type === 'TSTypeReference' && names.exportAt(node.typeName))
      return {
        kind: 'type',
        patterns: [node],
        convert: () => plain(convertType(node, context) as string),
      };
    if (
      node.type === 'BinaryExpression' &&
      node.operator === 'instanceof' &&
      names.exportAt(node.right) === 'NonExhaustiveError'
    )
      return {
        kind: 'other',
        patterns: [node.right],
        convert: () => this.#convertErrorTest(node.left, node.right),
      };
    if (node.type === 'CallExpression' && !isPart) {
      if (names.exportAt(node.callee) === 'isMatching')
        return {
          kind: 'match',
          patterns: node.arguments.slice(0, 1),
          convert: () => this.#convertIsMatching(node),
        };
      const chain = readChain(node, context);
      if (chain)
        return {
          kind: 'match',
          patterns: patternsIn(chain),
          convert: (isStrict) => this.#convertChain(chain, node, isStrict),
        };
    }
    const isInPattern = around?.patterns.some((span) => encloses(span, node));
    const isExpression = /^(?:Object|Array|Call|Member)Expression$/.test(node.type);
    if (isInPattern || !isExpression || !isPatternSyntax(node, names)) return undefined;
    return { kind: 'pattern', patterns: [node], convert: () => this.#convertAlone(node) };
  }

  #convertChain(chain: Chain, node: Node, isStrict: boolean | undefined): Converted {
    const { neededAt } = this.settings.errors;
    if (neededAt && mayThrow(chain))
      throw new LeftAlone(`${neededAt} expects a NonExhaustiveError`);
    return convertChain(
      chain,
      { isStatement: this.#statements.has(node), isStrict },
      this.#context,
    );
  }

  /** A pattern outside a match, in a form that means the same wherever it is put. */
  #convertAlone(node: Node): Converted {
    const isBuilt = isBuiltWithP(node, this.settings.names);
    if (this.#items.has(node) && isBuilt)
      throw new LeftAlone('a pattern is spread into something that is none');
    const converted = inKey(convertPattern(node, ANYWHERE, this.#context), UNKNOWN_PLACE);
    if (!isBuilt && converted.text.includes(use('literal')))
      throw new LeftAlone('the object holds a function');
    return { ...converted, text: withSelection(converted.text) };
  }

  #convertIsMatching(call: CallExpression): Converted {
    const { code, knowledge } = this.settings;
    const [written, value, extra] = call.arguments;
    if (!written || extra || call.typeArguments || value?.type === 'SpreadElement')
      throw new LeftAlone('isMatching has other arguments than are expected');
    const pattern = convertPattern(
      written,
      value ? knowledge.placeOf(value) : UNKNOWN_PLACE,
      this.#context,
    );
    const replaced: [Node, string][] = [
      [call.callee, use(value ? 'matches' : 'type')],
      // Nothing reads a selection here, and a name may be given twice.
      [
        written,
        withSelection(pattern.text, `${this.settings.quote}selected${this.settings.quote}`),
      ],
    ];
    if (value) replaced.push([value, this.text(value)]);
    return { ...plain(spliced(code, call.start, call.end, replaced)), borrows: !!pattern.borrows };
  }

  #convertErrorTest(error: Node, theirClass: Node): Converted {
    const { code, errors } = this.settings;
    if (errors.neededAt) throw new LeftAlone(`${errors.neededAt} expects a NonExhaustiveError`);
    const ours = `${this.text(error)} instanceof ${use('MatchError')}`;
    if (!errors.isStillThrown) return plain(ours);
    const name = code.slice(theirClass.start, theirClass.end);
    this.stillUsed.add(name.split('.')[0] as string);
    return plain(`(${ours} || ${this.text(error)} instanceof ${name})`);
  }
}
