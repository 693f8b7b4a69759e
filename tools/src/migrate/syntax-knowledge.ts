// Without types, a name is known only by a declaration in its own file.
import type { Node, VariableDeclarator } from 'oxc-parser';
import { literalValue } from '../syntax/literals.js';
import type { Names } from '../syntax/names.js';
import { functionLiteral, staticKey, unwrap, type FunctionLiteral } from '../syntax/parse.js';
import { walk } from '../syntax/walk.js';
import { arityOf, contains, isBuiltWithP, isLabel } from './inspect.js';
import { UNKNOWN_PLACE, type Knowledge, type Meaning, type Place } from './knowledge.js';
import { idOf, type Span, type Tie } from './units.js';

const PRIMITIVE_TYPE =
  /^TS(?:String|Number|Boolean|BigInt|Symbol|Null|Undefined)Keyword$|^TSLiteralType$/;

/** The expressions that give a primitive whatever is in them. */
const COMPUTING = ['BinaryExpression', 'TemplateLiteral', 'UnaryExpression'];

const primitive = (mayBeUndefined: boolean): Meaning => ({ is: 'primitive', mayBeUndefined });

/** An input that is written out, as in `match([a, b])`, shows its keys and its length. */
function writtenPlace(expression: Node): Place {
  const node = unwrap(expression);
  const parts: (Node | null)[] =
    node.type === 'ObjectExpression'
      ? node.properties
      : node.type === 'ArrayExpression'
        ? node.elements
        : [];
  const isWhole = parts.every((part) => part && part.type !== 'SpreadElement');
  const isRegexResult =
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    /^(?:exec|match)$/.test(staticKey(node.callee.property, node.callee.computed) ?? '');
  return {
    isThere: true,
    field(key): Place {
      const found = parts.findLast(
        (part) => part?.type === 'Property' && staticKey(part.key, part.computed) === key,
      );
      return found?.type === 'Property' && isWhole ? writtenPlace(found.value) : UNKNOWN_PLACE;
    },
    item: (index = -1, length) =>
      node.type === 'ArrayExpression' && isWhole && parts.length === length
        ? writtenPlace(parts[index] as Node)
        : UNKNOWN_PLACE,
    mayBeArrayWith: (keys) =>
      node.type !== 'ObjectExpression' && (isRegexResult || UNKNOWN_PLACE.mayBeArrayWith(keys)),
  };
}

/** Whether an identifier is the name of a declaration or a member, rather than a use. */
const isName = (node: Node, parent: Node): boolean =>
  (['id', 'key', 'property'] as const).some(
    (key) =>
      (parent as Partial<Record<typeof key, Node>>)[key] === node &&
      (key === 'id' || isLabel(parent, key)),
  );

export class SyntaxKnowledge implements Knowledge {
  /** The declarators of constants with a plain name. */
  readonly #constants = new Set<Node>();
  readonly #entered = new Set<Node>();

  constructor(readonly names: Names) {
    walk(names.program, (node) => {
      if (node.type === 'VariableDeclaration' && node.kind === 'const')
        for (const each of node.declarations)
          if (each.id.type === 'Identifier') this.#constants.add(each);
    });
  }

  meaningOf(expression: Node): Meaning | undefined {
    const node = unwrap(expression);
    const literal = literalValue(node, this.names);
    if (literal) return primitive(literal[0] === undefined);
    if (COMPUTING.includes(node.type)) return primitive(node.type === 'UnaryExpression');
    if (functionLiteral(node)) return { is: 'function' };
    if (isBuiltWithP(node, this.names)) return this.#built(node);
    if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression')
      return this.#data(node);
    if (node.type === 'MemberExpression') return this.#member(node);
    const declaration = this.#declarationOf(node);
    if (!declaration || this.#entered.has(declaration)) return undefined;
    if (declaration.type === 'FunctionDeclaration') return { is: 'function' };
    const target = declaration.type === 'VariableDeclarator' ? declaration.id : declaration;
    const annotated = target.type === 'Identifier' && target.typeAnnotation?.typeAnnotation;
    if (annotated) {
      const members = annotated.type === 'TSUnionType' ? annotated.types : [annotated];
      if (members.every(({ type }) => PRIMITIVE_TYPE.test(type)))
        return primitive(
          !!target.optional || members.some(({ type }) => type === 'TSUndefinedKeyword'),
        );
    }
    const init = this.#initOf(declaration);
    this.#entered.add(declaration);
    const meaning = init && this.meaningOf(init);
    this.#entered.delete(declaration);
    return meaning;
  }

  arityOf(expression: Node): number | undefined {
    const node = unwrap(expression);
    const declaration = this.#declarationOf(node);
    // A global that the program counts on, such as `String`, looks at one argument. These two do not.
    if (node.type === 'Identifier' && !declaration)
      return /^(?:parseInt|Array)$/.test(node.name) ? 2 : 1;
    const init = this.#initOf(declaration);
    const literal =
      declaration?.type === 'FunctionDeclaration'
        ? (declaration as FunctionLiteral)
        : functionLiteral(init ?? node);
    return literal && arityOf(literal);
  }

  isClass = (node: Node): boolean =>
    this.#declarationOf(node)?.type === 'ClassDeclaration' ||
    /^(?:Date|Map|Set|RegExp|\w*Error)$/.test(this.names.globalAt(node) ?? '');

  isHarmless = (): boolean => false;

  factoryAt = (): undefined => undefined;

  placeOf = writtenPlace;

  /** Ties each constant that holds a pattern to its uses. A pattern that is anywhere else may go anywhere. */
  ties(patterns: readonly Span[], file: string): Tie[] {
    const holders = new Set<Node>();
    const holderAt = (ancestors: readonly Node[]): Node | undefined => {
      const index = ancestors.findLastIndex(
        (each) =>
          unwrap(each) === each &&
          !/^(?:Property|ObjectExpression|ArrayExpression|SpreadElement)$/.test(each.type),
      );
      const isKept =
        this.#constants.has(ancestors[index] as Node) &&
        ancestors[index - 2]?.type !== 'ExportNamedDeclaration';
      return isKept ? ancestors[index] : undefined;
    };
    let ties: Tie[];
    let known: number;
    do {
      [ties, known] = [[], holders.size];
      walk(this.names.program, (node, ancestors) => {
        const declaration = this.#declarationOf(node);
        const isUse =
          !!declaration && holders.has(declaration) && !isName(node, ancestors.at(-1) as Node);
        if (!isUse && !patterns.some((span) => idOf(span) === idOf(node))) return;
        const holder = holderAt(ancestors);
        if (holder) holders.add(holder);
        ties.push({
          at: node.start,
          to: declaration ? [`${file}#${declaration.start}`] : [],
          around: holder ? [`${file}#${holder.start}`] : [],
          escape: holder ? undefined : 'a pattern goes where only types could follow it',
        });
      });
    } while (holders.size > known);
    return ties;
  }

  #declarationOf = (node: Node): Node | undefined =>
    node.type === 'Identifier' ? this.names.declarationOf(node.name, node) : undefined;

  #initOf = (declaration: Node | undefined): Node | undefined =>
    (declaration && this.#constants.has(declaration) && (declaration as VariableDeclarator).init) ||
    undefined;

  /** What is built with `P`. A selection could be anywhere in it, under any name. */
  #built(node: Node): Meaning | undefined {
    const selects = contains(node, (inner) => {
      if (inner.type !== 'Identifier') return false;
      return (
        inner.name === 'select' ||
        (!!this.#initOf(this.#declarationOf(inner)) && !this.meaningOf(inner))
      );
    });
    const method =
      node.type === 'CallExpression' &&
      node.callee.type === 'MemberExpression' &&
      staticKey(node.callee.property, false);
    return selects
      ? undefined
      : { is: 'pattern', selects: [], borrows: true, isOptional: method === 'optional' };
  }

  #data(
    node: Extract<Node, { type: 'ObjectExpression' | 'ArrayExpression' }>,
  ): Meaning | undefined {
    const keys: string[] = [];
    let borrows = false;
    for (const part of node.type === 'ObjectExpression' ? node.properties : node.elements) {
      const meaning = part && this.meaningOf(part.type === 'Property' ? part.value : part);
      if (
        !meaning ||
        meaning.is === 'function' ||
        (meaning.is === 'primitive' && meaning.mayBeUndefined)
      )
        return undefined;
      borrows ||= meaning.is === 'pattern' && meaning.borrows;
      const isOptional = meaning.is === 'pattern' && meaning.isOptional;
      if (part.type !== 'Property' && isOptional) return undefined;
      if (part.type === 'Property' && !isOptional)
        keys.push(staticKey(part.key, part.computed) ?? '');
    }
    return {
      is: 'pattern',
      selects: [],
      borrows,
      isOptional: false,
      keys: node.type === 'ObjectExpression' ? keys : undefined,
    };
  }

  /** A member of an enum, or of a constant object of literals. */
  #member(node: Extract<Node, { type: 'MemberExpression' }>): Meaning | undefined {
    const declaration = this.#declarationOf(unwrap(node.object));
    if (declaration?.type === 'TSEnumDeclaration') return primitive(false);
    const init = this.#initOf(declaration);
    const object = init && unwrap(init);
    const key = staticKey(node.property, node.computed);
    const properties = object?.type === 'ObjectExpression' ? object.properties : [];
    const found = properties.findLast(
      (each) => each.type !== 'Property' || staticKey(each.key, each.computed) === key,
    );
    return found?.type === 'Property' && literalValue(found.value, this.names)
      ? this.meaningOf(found.value)
      : undefined;
  }
}
