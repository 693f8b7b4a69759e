// What a type says about patterns.
import type {
  Declaration,
  Node,
  ObjectType,
  Program,
  SourceFile,
  Symbol,
  Type,
  TypeChecker,
  TypeReference,
} from 'typescript';
import type { Span } from '../units.js';
import type { Api } from './instances.js';
import { membersOf } from './members.js';
import type { Project } from './project.js';

/** A search through a type stops at this depth. Generic types can go on without end. */
const DEEPEST = 7;

export const isTheirs = (declaration: Declaration): boolean =>
  /\/ts-pattern\/(?:dist|src)\//.test(declaration.getSourceFile().fileName);

export class Questions {
  readonly ts: Api;
  readonly checker: TypeChecker;
  readonly #holds = new Map<Type, boolean>();

  constructor(
    readonly project: Project,
    readonly program: Program,
  ) {
    this.ts = project.ts;
    this.checker = program.getTypeChecker();
  }

  /** A file that the program is known to have. */
  fileNamed(name: string): SourceFile {
    return this.program.getSourceFile(name) as SourceFile;
  }

  owns = (file: SourceFile): boolean => this.project.owns(file, this.program);

  /** The user's files that a file imports. */
  importsOf(file: SourceFile): string[] {
    return ((file as { imports?: Node[] }).imports ?? [])
      .flatMap((specifier) => this.checker.getSymbolAtLocation(specifier)?.declarations ?? [])
      .map((each) => each.getSourceFile())
      .filter(this.owns)
      .map(({ fileName }) => fileName);
  }

  /** The innermost node that spans just this, or else the innermost around it. */
  nodeAt(file: SourceFile, { start, end }: Span): Node {
    let node: Node = file;
    for (let inner: Node | undefined = file; inner;) {
      node = inner;
      inner = this.ts.forEachChild(node, (child) =>
        end <= child.end && child.getStart(file) <= start ? child : undefined,
      );
    }
    return node;
  }

  /** What a name refers to, through any imports. */
  symbolAt(node: Node): Symbol | undefined {
    const { ts, checker } = this;
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    return symbol && symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  }

  isOwn = (declaration: Declaration): boolean => this.owns(declaration.getSourceFile());

  /** Whether a type says nothing of what it holds. */
  isOpaque(type: Type): boolean {
    const { Any, Unknown, NonPrimitive, Instantiable } = this.ts.TypeFlags;
    return (
      !!(type.flags & (Any | Unknown | NonPrimitive | Instantiable)) ||
      (!type.getProperties().length && this.checker.typeToString(type) === '{}')
    );
  }

  isList = (type: Type): boolean =>
    this.checker.isArrayType(type) || this.checker.isTupleType(type);

  argumentsOf(type: Type): readonly Type[] {
    const isReference = (type as ObjectType).objectFlags & this.ts.ObjectFlags.Reference;
    return isReference && type.flags & this.ts.TypeFlags.Object
      ? this.checker.getTypeArguments(type as TypeReference)
      : [];
  }

  /** The method under ts-pattern's symbol, which makes a value one of its patterns. */
  matcherOf(type: Type): Symbol | undefined {
    if (!(type.flags & (this.ts.TypeFlags.Object | this.ts.TypeFlags.Intersection)))
      return undefined;
    return type
      .getProperties()
      .find(({ escapedName }) => String(escapedName).startsWith('__@matcher@'));
  }

  /** Whether a type is ts-pattern's `Pattern<T>`, which may be any pattern. */
  isAnyPattern(type: Type): boolean {
    const alias = type.aliasSymbol;
    if (
      alias &&
      /Pattern$/.test(alias.name) &&
      alias.declarations?.some(isTheirs) &&
      !this.matcherOf(type)
    )
      return true;
    const members = membersOf(type, this);
    return (
      members.length > 1 &&
      members.some((member) => this.matcherOf(member)) &&
      members.some((member) => !this.matcherOf(member))
    );
  }

  /** Whether a pattern of ts-pattern is anywhere in a type: in a key, an item, a parameter or a result. */
  holds(root: Type): boolean {
    const seen = new Set<Type>();
    let level = [root];
    for (let depth = 0; depth < DEEPEST && level.length; depth++) {
      level = level.filter(
        (type) => this.#holds.get(type) !== false && !seen.has(type) && seen.add(type),
      );
      if (
        level.some(
          (type) =>
            this.#holds.get(type) ??
            (this.matcherOf(type) || (type.aliasSymbol && this.isAnyPattern(type))),
        )
      ) {
        this.#holds.set(root, true);
        return true;
      }
      level = level.flatMap((type) => this.#partsOf(type, depth));
    }
    for (const type of level.length ? [root] : seen) this.#holds.set(type, false);
    return false;
  }

  #partsOf(type: Type, depth: number): readonly Type[] {
    const { ts, checker } = this;
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & ts.TypeFlags.Instantiable) return membersOf(type, this);
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    const declarations = type.symbol?.declarations ?? [];
    const isForeign = declarations.length > 0 && !declarations.some(this.isOwn);
    const isNamed =
      type.symbol?.flags &
      (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.ValueModule);
    // A library's class holds a pattern only by a type argument, and ts-pattern's own chains hold none.
    if (declarations.some(isTheirs)) return [];
    if (this.isList(type) || (isForeign && isNamed)) return this.argumentsOf(type);
    const signatures =
      isForeign && depth ? [] : [...type.getCallSignatures(), ...type.getConstructSignatures()];
    return [
      ...[...type.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)].map(
        (each) => checker.getTypeOfSymbol(each),
      ),
      ...signatures.map((each) => each.getReturnType()),
      ...checker.getIndexInfosOfType(type).map((info) => info.type),
    ];
  }
}
