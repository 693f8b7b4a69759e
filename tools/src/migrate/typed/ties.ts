// Follows patterns through a project: each name whose type holds one ties its declaration to the code around it.
import type {
  Declaration,
  Expression,
  Identifier,
  Node,
  SourceFile,
  Symbol,
  Type,
} from 'typescript';
import type { Tie } from '../units.js';
import { meaningOfType } from './meaning.js';
import { membersOf } from './members.js';
import { isTheirs, type Questions } from './questions.js';

const keyOf = (node: Node): string => `${node.getSourceFile().fileName}@${node.pos}:${node.kind}`;

/** Finds the ties in the files of one project. Their offsets are the compiler's. */
export class TieFinder {
  constructor(readonly questions: Questions) {}

  /** The ties of the names under a node. */
  tiesUnder(root: Node): Tie[] {
    const { ts } = this.questions;
    const ties: Tie[] = [];
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const tie = ts.isIdentifier(node) && this.#tieOf(node);
      if (tie) ties.push(tie);
      ts.forEachChild(node, (child) => void pending.push(child));
    }
    return ties;
  }

  /** The tie of a pattern, or a type of one, that is written at a node. */
  tieAt(node: Node): Tie {
    return { at: node.getStart(), to: [], around: this.#around(node), escape: this.#escape(node) };
  }

  /** Whether a file takes a pattern from another, or may. */
  importsPattern(file: SourceFile): boolean {
    const { ts } = this.questions;
    if (/\brequire\s*\(|\bimport\s*\(|\bimport\s+\*/.test(file.text)) return true;
    return file.statements.some(
      (each) =>
        (ts.isImportDeclaration(each) || ts.isExportDeclaration(each)) &&
        this.tiesUnder(each).length,
    );
  }

  #typeOf(symbol: Symbol): Type {
    const { ts, checker } = this.questions;
    return symbol.flags & ts.SymbolFlags.Value
      ? checker.getTypeOfSymbol(symbol)
      : checker.getDeclaredTypeOfSymbol(symbol);
  }

  #tieOf(name: Identifier): Tie | undefined {
    const { ts, checker } = this.questions;
    const symbol = this.questions.symbolAt(name);
    const declarations = symbol?.declarations ?? [];
    // What comes straight from ts-pattern is a unit. A module is looked at by its members.
    if (!symbol || declarations.some(isTheirs) || !this.questions.holds(this.#typeOf(symbol)))
      return undefined;
    const { parent } = name;
    const member = ts.isPropertyAccessExpression(parent) && parent.expression === name && parent;
    if (
      member &&
      !this.questions.matcherOf(this.#typeOf(symbol)) &&
      !this.questions.holds(checker.getTypeAtLocation(member))
    )
      return undefined;
    const isForeign = (each: Declaration): boolean =>
      each.getSourceFile().isDeclarationFile &&
      !ts.isSourceFile(each) &&
      this.questions.holds(checker.getTypeAtLocation(each));
    const foreign = declarations.filter(isForeign);
    const own = declarations.filter((each) => this.questions.isOwn(each) && !ts.isSourceFile(each));
    const isImport = !!ts.findAncestor(
      name,
      (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each),
    );
    // A package's built declarations stand for its source, in which the name is the same.
    const isExported = own.some(
      (each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Export,
    );
    const built = foreign.some(this.questions.isOwn) ? [`built ${symbol.name}`] : [];
    return {
      at: name.getStart(),
      to: [...own.map(keyOf), ...built, ...(isExported ? [`export ${symbol.name}`] : [])],
      around: isImport ? [] : this.#around(name),
      escape: isImport
        ? undefined
        : this.#escape(member && !this.questions.matcherOf(this.#typeOf(symbol)) ? member : name),
      anchor: foreign.length ? `${name.text} is a pattern from a library` : undefined,
    };
  }

  /** The statement that a node is in, and each declaration around it that holds a pattern. */
  #around(node: Node): string[] {
    const { ts, checker } = this.questions;
    const keys = [
      keyOf(
        ts.findAncestor(node, (each) => ts.isStatement(each) || ts.isClassElement(each)) ?? node,
      ),
    ];
    for (let each = node.parent; !ts.isSourceFile(each); each = each.parent) {
      const isDeclaration =
        ts.isVariableDeclaration(each) ||
        ts.isFunctionLike(each) ||
        ts.isClassLike(each) ||
        ts.isPropertyAssignment(each) ||
        ts.isParameter(each);
      const name = isDeclaration && ts.getNameOfDeclaration(each as Declaration);
      const symbol = name && checker.getSymbolAtLocation(name);
      const type = symbol ? this.#typeOf(symbol) : isDeclaration && checker.getTypeAtLocation(each);
      if (ts.isExportAssignment(each)) keys.push(keyOf(each));
      if (type && this.questions.holds(type))
        keys.push(keyOf(each), keyOf(ts.findAncestor(each, ts.isStatement) ?? each));
    }
    return keys;
  }

  /** Why what an expression holds cannot be followed from here, if it cannot. */
  #escape(start: Node): string | undefined {
    const { ts, checker } = this.questions;
    const holds = (node: Node): boolean => this.questions.holds(checker.getTypeAtLocation(node));
    for (
      let node = start;
      ts.isExpression(node) || ts.isObjectLiteralElement(node);
      node = node.parent
    ) {
      const { parent } = node;
      if (
        ts.isTypeQueryNode(parent) ||
        ts.isExpressionWithTypeArguments(parent) ||
        (ts.isIdentifier(node) &&
          ts.getNameOfDeclaration(parent as Declaration) === node &&
          !ts.isShorthandPropertyAssignment(parent) &&
          !ts.isExpression(parent))
      )
        return undefined;
      if (ts.isObjectLiteralElement(node)) continue;
      if (!holds(node)) return undefined;
      const reason = this.#loss(node);
      if (reason) return reason;
    }
    return undefined;
  }

  #loss(node: Expression): string | undefined {
    const { ts, checker } = this.questions;
    const { parent } = node;
    const type = checker.getTypeAtLocation(node);
    if (ts.isSpreadElement(parent) && this.questions.matcherOf(type))
      return 'a pattern is spread into an array';
    const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
    const declaration = isCall && checker.getResolvedSignature(parent)?.declaration;
    const isArgument = isCall && parent.expression !== node;
    if (isArgument && (!declaration || declaration.getSourceFile().isDeclarationFile)) {
      const isBuiltIn =
        declaration &&
        this.questions.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
      const isPassedOn =
        this.questions.holds(checker.getTypeAtLocation(parent)) &&
        !(declaration && isTheirs(declaration));
      if (!isPassedOn && !isBuiltIn) return 'a pattern is given to a library';
    }
    const wanted = checker.getContextualType(node);
    const isLost =
      wanted &&
      membersOf(wanted, this.questions).some((each) => this.questions.isOpaque(each)) &&
      !this.questions.holds(wanted);
    const isInferred =
      (isCall || !ts.isCallOrNewExpression(parent)) &&
      ts.isExpression(parent) &&
      !ts.isAssertionExpression(parent) &&
      !ts.isBinaryExpression(parent) &&
      this.questions.holds(checker.getTypeAtLocation(parent));
    if (
      isLost &&
      !isInferred &&
      !ts.isPropertyAssignment(parent) &&
      !ts.isShorthandPropertyAssignment(parent)
    )
      return 'a pattern loses its type';
    const others = isCall && !isArgument ? (parent.arguments ?? []) : [];
    return others.some((each) => this.#differs(each))
      ? 'a value is given as a pattern that casewise reads differently'
      : undefined;
  }

  /** Whether an expression with no `P` in it goes where any pattern can, and would mean something else there. */
  #differs(node: Expression): boolean {
    const { checker } = this.questions;
    const wanted = checker.getContextualType(node);
    const type = checker.getTypeAtLocation(node);
    if (!wanted || !this.questions.isAnyPattern(wanted) || this.questions.holds(type)) return false;
    const meaning = meaningOfType(type, this.questions);
    return (
      !meaning ||
      meaning.is === 'function' ||
      (meaning.is === 'pattern' ? meaning.keys?.length === 0 : meaning.mayBeUndefined)
    );
  }
}
