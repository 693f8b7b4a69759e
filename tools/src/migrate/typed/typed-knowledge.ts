import type { CallExpression, Node } from 'oxc-parser';
import type { Node as TypedNode, Signature, SourceFile, Type } from 'typescript';
import type { Factory, Knowledge, Meaning, Place, Tag } from '../knowledge.js';
import type { Span } from '../units.js';
import { meaningOfType } from './meaning.js';
import { isPrimitive, membersOf } from './members.js';
import { literalOf, typedPlace } from './places.js';
import { isTheirs, type Questions } from './questions.js';

/** The names in ts-pattern's declarations of what it exports under others. */
const MODULE_NAMES: Record<string, string> = { patterns: 'P', index: '*' };

/** What the compiler knows about one file. `shift` is how far the parser's offsets are ahead of the compiler's. */
export class TypedKnowledge implements Knowledge {
  constructor(
    readonly questions: Questions,
    readonly file: SourceFile,
    readonly shift: number,
  ) {}

  nodeAt({ start, end }: Span): TypedNode {
    return this.questions.nodeAt(this.file, { start: start - this.shift, end: end - this.shift });
  }

  exportAt(at: number): string | undefined {
    const symbol = this.questions.symbolAt(this.nodeAt({ start: at, end: at + 1 }));
    const [declaration] = symbol?.declarations ?? [];
    if (!symbol || !declaration || !isTheirs(declaration)) return undefined;
    const stem = /(\w+)(?:\.d)?\.\w+$/.exec(declaration.getSourceFile().fileName)?.[1] ?? '';
    return this.questions.ts.isSourceFile(declaration) ? MODULE_NAMES[stem] : symbol.name;
  }

  /** Whether an import of ts-pattern finds no types. */
  lacksTheirTypes(): boolean {
    const { ts, checker } = this.questions;
    return this.file.statements.some(
      (each) =>
        ts.isImportDeclaration(each) &&
        each.moduleSpecifier.getText().includes('ts-pattern') &&
        !checker.getSymbolAtLocation(each.moduleSpecifier)?.declarations?.some(ts.isSourceFile),
    );
  }

  /** Whether the file imports something of ts-pattern's, if only through another module. */
  importsFromThem(): boolean {
    const { ts } = this.questions;
    const isTheirName = (node: TypedNode): boolean =>
      ts.isIdentifier(node)
        ? !!this.exportAt(node.getStart() + this.shift)
        : !!ts.forEachChild(node, isTheirName);
    return this.file.statements.some((each) => ts.isImportDeclaration(each) && isTheirName(each));
  }

  meaningOf(node: Node): Meaning | undefined {
    return meaningOfType(this.#typeOf(node), this.questions);
  }

  arityOf(node: Node): number | undefined {
    const { ts } = this.questions;
    const lists = membersOf(this.#typeOf(node), this.questions).map((member) =>
      member.getCallSignatures(),
    );
    if (!lists.every(({ length }) => length)) return undefined;
    const arity = ({ parameters, declaration }: Signature): number =>
      declaration && !ts.isJSDocSignature(declaration) && ts.hasRestParameter(declaration)
        ? Infinity
        : parameters.length;
    return Math.max(...lists.flat().map(arity));
  }

  isClass(node: Node): boolean {
    const { ts, project } = this.questions;
    const type = this.#typeOf(node);
    const declaration = this.questions.symbolAt(this.nodeAt(node))?.valueDeclaration;
    if (!declaration || !type.getProperty('prototype') || type.getProperty('~standard'))
      return false;
    const file = declaration.getSourceFile();
    // A class that was compiled to a function, as a library's may be, could pass for a predicate.
    const isNative =
      !file.isDeclarationFile && project.config.parsed.options.target !== ts.ScriptTarget.ES5;
    return ts.isClassDeclaration(declaration)
      ? isNative
      : this.questions.program.isSourceFileDefaultLibrary(file) &&
          !!type.getConstructSignatures().length;
  }

  isHarmless(node: Node): boolean {
    const { ts } = this.questions;
    const call = this.nodeAt(node);
    return (
      (ts.isCallExpression(call) && this.#isHarmless(call, 0)) ||
      (node.type === 'CallExpression' && !!this.factoryAt(node))
    );
  }

  factoryAt(call: CallExpression): Factory | undefined {
    const { ts, checker } = this.questions;
    const [signature, other] = this.#typeOf(call.callee).getCallSignatures();
    const variables = signature?.parameters.map((each) => checker.getTypeOfSymbol(each)) ?? [];
    const isGeneric = variables.length > 0 && variables.every((each) => each.isTypeParameter());
    if (!signature || other || !isGeneric || variables.length !== call.arguments.length)
      return undefined;
    if (call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
    const results = membersOf(signature.getReturnType(), this.questions);
    const found = results.flatMap((result) => {
      const fields = result.getProperties().map((each) => ({
        key: each.name,
        flags: each.flags,
        type: checker.getTypeOfSymbol(each),
      }));
      const isPlain =
        results.length === 1 &&
        !(result.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface));
      const data = fields.filter(({ flags }) => isPlain || !(flags & ts.SymbolFlags.Method));
      const tags = data.flatMap(
        ({ key, type }) => literalOf(type, this.questions)?.map((value): Tag => [key, value]) ?? [],
      );
      const keys = variables.flatMap((variable) =>
        data.filter(({ type }) => type === variable).map(({ key }) => key),
      );
      const isAll =
        tags.length + keys.length === data.length &&
        new Set(keys).size === variables.length &&
        keys.length === variables.length;
      const canBeWritten =
        tags.length > 0 && [...keys, ...tags.flat()].every((word) => /^[\w$]+$/.test(String(word)));
      return isAll && (isPlain || canBeWritten) ? [{ tags, keys, isPlain }] : [];
    });
    return found.length === 1 ? found[0] : undefined;
  }

  placeOf(input: Node): Place {
    return typedPlace([this.#typeOf(input)], true, this.questions);
  }

  #typeOf(node: Node): Type {
    return this.questions.checker.getTypeAtLocation(this.nodeAt(node));
  }

  /** A method of a pattern or of a primitive, or a function of the user's that does nothing but compute. */
  #isHarmless(call: TypedNode & { expression: TypedNode }, depth: number): boolean {
    const { ts, checker } = this.questions;
    const callee = call.expression;
    const [declaration] = checker
      .getTypeAtLocation(callee)
      .getCallSignatures()
      .map((each) => each.declaration);
    if (!declaration) return false;
    if (isTheirs(declaration)) return true;
    if (this.questions.program.isSourceFileDefaultLibrary(declaration.getSourceFile())) {
      const owner =
        ts.isPropertyAccessExpression(callee) && checker.getTypeAtLocation(callee.expression);
      const isOnPrimitive =
        owner &&
        membersOf(owner, this.questions).every((member) => isPrimitive(member, this.questions));
      return (
        isOnPrimitive || /^(?:String|Number|Boolean|Math\.(?!random)\w+)$/.test(callee.getText())
      );
    }
    const body = 'body' in declaration && declaration.body;
    if (!body || depth > 3) return false;
    const hasEffect = (node: TypedNode): boolean => {
      if (ts.isFunctionLike(node)) return false;
      if (ts.isCallExpression(node) && !this.#isHarmless(node, depth + 1)) return true;
      const { operatorToken, operator } = node as { operatorToken?: TypedNode; operator?: number };
      const kind = (operatorToken?.kind ?? operator ?? node.kind) as typeof node.kind;
      const { SyntaxKind } = ts;
      const acts = [
        SyntaxKind.PlusPlusToken,
        SyntaxKind.MinusMinusToken,
        SyntaxKind.NewExpression,
        SyntaxKind.ThrowStatement,
        SyntaxKind.AwaitExpression,
        SyntaxKind.DeleteExpression,
      ].includes(kind);
      return (
        acts ||
        (kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment) ||
        !!ts.forEachChild(node, hasEffect)
      );
    };
    return !hasEffect(body);
  }
}
