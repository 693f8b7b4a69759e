import type { Comment, Node, VariableDeclarator } from 'oxc-parser';
import { getOrCreate } from '../../../src/engine/get-or-create.js';
import { LeftAlone } from '../syntax/left-alone.js';
import { forEachChild } from '../syntax/walk.js';
import { memberOfP } from './convert-builders.js';
import { convertChain, readChain } from './convert-chain.js';
import { convertPattern } from './convert-pattern.js';
import { ANONYMOUS, plain, type Converted } from './converted.js';
import { spliced, use, type FileContext } from './file-context.js';

/** Something that the user is to look at, at an offset in the file. */
export interface Remark {
  readonly at: number;
  readonly reason: string;
  /** Whether the code is left as it was. Otherwise it is converted, but checked less. */
  readonly isLeft: boolean;
}

type Settings = Pick<
  FileContext,
  'code' | 'isTypeScript' | 'quote' | 'names' | 'exportedPatterns' | 'kept'
> & {
  readonly comments: readonly Comment[];
  /** The constants that are rewritten, as patterns that refer to them are. */
  readonly rewritten: ReadonlySet<VariableDeclarator>;
};

/** Whether the node at `key` of `parent` is a name that refers to nothing in scope, as a member's is. */
export function isLabel(parent: Node, key: string): boolean {
  if (key === 'property' || key === 'key') return !('computed' in parent && parent.computed);
  return (
    key === 'label' ||
    key === 'imported' ||
    key === 'exported' ||
    (key === 'right' && parent.type === 'TSQualifiedName')
  );
}

/** One attempt at a file. What it learns about the constants may call for another. */
export class Rewrite {
  converted = 0;
  readonly remarks = new Map<number, Remark>();
  /** The local names from ts-pattern that are still used. */
  readonly stillUsed = new Set<string>();
  /** The constants that rewritten patterns need rewritten, and those that other code refers to. */
  readonly needed = new Set<VariableDeclarator>();
  readonly usedElsewhere = new Set<Node>();
  readonly #texts = new Map<Node, string>();
  readonly #context: FileContext;
  #referred: VariableDeclarator[] = [];
  #insideLeft = 0;

  constructor(readonly settings: Settings) {
    this.#context = {
      ...settings,
      text: (node): string => this.text(node),
      refer: (constant, isChanged): void => void (isChanged && this.#referred.push(constant)),
    };
  }

  /** The text of a node, with all that can be converted in it converted. */
  text(node: Node): string {
    return getOrCreate(this.#texts, node, () => this.#attempt(node) ?? this.#copy(node));
  }

  #copy(node: Node): string {
    const { code, names } = this.settings;
    if (node.type === 'Identifier') this.#noteName(node.name, node);
    const replaced: [Node, string][] = [];
    forEachChild(node, (child, key) => {
      const isDeclared = key === 'id' && child.type === 'Identifier' && !child.typeAnnotation;
      if (isLabel(node, key) || isDeclared || (names.imports as Node[]).includes(child)) return;
      const text = this.text(child);
      if (text !== code.slice(child.start, child.end)) replaced.push([child, text]);
    });
    return spliced(
      code,
      node.start,
      node.end,
      replaced.sort(([left], [right]) => left.start - right.start),
    );
  }

  #noteName(name: string, node: Node): void {
    const { names } = this.settings;
    const declaration = names.declarationOf(name, node);
    if (declaration) this.usedElsewhere.add(declaration);
    if (!names.exportAt(node)) return;
    this.stillUsed.add(name);
    if (!this.#insideLeft)
      this.#remark(node, `${name} is used here in a way that has no counterpart`, true);
  }

  #remark({ start }: Node, reason: string, isLeft: boolean): void {
    this.remarks.set(start, { at: start, reason, isLeft });
  }

  /** Converts a node that is a chain, an `isMatching`, a `P.infer` or a pattern's constant. */
  #attempt(node: Node): string | undefined {
    const outer = this.#referred;
    this.#referred = [];
    try {
      const result = this.#convert(node);
      if (!result) return undefined;
      const lost = this.settings.comments.find(
        ({ start, end, value }) =>
          node.start <= start && end <= node.end && !result.text.includes(value),
      );
      if (lost) throw new LeftAlone('a comment stands where it could not be kept');
      if (node.type === 'CallExpression') this.converted++;
      if (result.coversLess) this.#remark(node, result.coversLess, false);
      for (const constant of this.#referred) this.needed.add(constant);
      return result.text;
    } catch (error) {
      if (!(error instanceof LeftAlone)) throw error;
      // The shorter chains inside one that is left are no news.
      if (!this.remarks.has(node.start)) this.#remark(node, error.message, true);
      this.#insideLeft++;
      const text = this.#copy(node);
      this.#insideLeft--;
      return text;
    } finally {
      this.#referred = outer;
    }
  }

  #convert(node: Node): Converted | undefined {
    const context = this.#context;
    const { code, names, rewritten } = this.settings;
    const pattern = (written: Node): string =>
      convertPattern(written, context).text.replaceAll(
        ANONYMOUS,
        `${context.quote}selected${context.quote}`,
      );
    if (node.type === 'VariableDeclarator' && node.init && rewritten.has(node)) {
      return plain(spliced(code, node.start, node.end, [[node.init, pattern(node.init)]]));
    }
    if (node.type === 'TSTypeReference' && memberOfP(node.typeName, context) === 'infer') {
      const [query] = node.typeArguments?.params ?? [];
      if (query?.type !== 'TSTypeQuery')
        throw new LeftAlone('P.infer is not given the type of a constant');
      pattern(query.exprName);
      return plain(spliced(code, node.start, node.end, [[node.typeName, use('Infer')]]));
    }
    if (node.type !== 'CallExpression') return undefined;
    if (names.exportAt(node.callee) === 'isMatching') {
      const [written, value, extra] = node.arguments;
      if (!written || extra || node.typeArguments)
        throw new LeftAlone('isMatching has other arguments than are expected');
      const replaced: [Node, string][] = [
        [node.callee, use(value ? 'matches' : 'type')],
        [written, pattern(written)],
      ];
      return plain(
        spliced(
          code,
          node.start,
          node.end,
          value ? [...replaced, [value, this.text(value)]] : replaced,
        ),
      );
    }
    const chain = readChain(node, context);
    return chain && convertChain(chain, context);
  }
}
