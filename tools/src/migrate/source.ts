import { relative } from 'node:path';
import type { Node } from 'oxc-parser';
import { importsOf, type Imports } from '../syntax/imports.js';
import { Names } from '../syntax/names.js';
import { positionsIn, type Position } from '../syntax/offsets.js';
import { parseModule, staticKey, type Parsed } from '../syntax/parse.js';
import { walk } from '../syntax/walk.js';
import { isReExport, PACKAGE } from './convert-export.js';
import { spliced } from './file-context.js';
import { withImports } from './imports.js';
import type { Knowledge } from './knowledge.js';
import { hasMarks, untraced, type Trace } from './marks.js';
import { Rewrite, type Errors, type Ruling } from './rewrite.js';
import type { Script } from '../syntax/scripts.js';
import { SyntaxKnowledge } from './syntax-knowledge.js';
import type { Tie, Unit } from './units.js';

/** Thrown for a file that cannot be migrated at all. */
export class Unreadable extends Error {}

/** What the compiler adds to a script. */
export interface Typed {
  readonly knowledge: Knowledge;
  /** The export of ts-pattern that the name declared at an offset stands for, through whatever modules. */
  exportAt(at: number): string | undefined;
}

/** The module that a node loads, if it loads one. */
function moduleOf(node: Node): string | undefined {
  const isRequire =
    node.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    node.callee.name === 'require';
  const source = isRequire
    ? node.arguments[0]
    : node.type === 'TSExternalModuleReference'
      ? node.expression
      : 'source' in node && node.source;
  return source ? staticKey(source, true) : undefined;
}

/** A script that uses ts-pattern, and its conversion by the rulings so far. */
export class Source {
  readonly rulings = new Map<string, Ruling>();
  readonly knowledge: Knowledge;
  units: readonly Unit[] = [];
  traces: readonly Trace[] = [];
  code: string;
  /** Where it uses `NonExhaustiveError` for more than `instanceof`, if it does. */
  readonly needsErrorAt: number | undefined;
  /** Whether it still uses something of ts-pattern's that another module passes on. */
  needsBarrel = false;
  readonly #fromBarrel: string[] = [];
  readonly #parsed: Parsed;
  readonly #names: Names;
  readonly #positionOf: (offset: number) => Position;
  /** The ways in which it loads ts-pattern that cannot be converted. */
  readonly #loads: Unit[] = [];

  /** `fixed` says why the script may not be changed, if it may not. */
  constructor(
    readonly script: Script,
    readonly typed?: Typed,
    readonly fixed?: string,
  ) {
    const { code, name } = script;
    this.code = code;
    this.#positionOf = positionsIn(code);
    const parsed = parseModule(code, name, 'ts');
    if ('error' in parsed)
      throw new Unreadable(`it does not parse at line ${this.lineOf(parsed.at)}: ${parsed.error}`);
    if (hasMarks(code)) throw new Unreadable('it has control characters in it');
    this.#parsed = parsed;
    const names = (this.#names = new Names(parsed.program, this.#imports()));
    this.knowledge = typed?.knowledge ?? new SyntaxKnowledge(names);
    let errorAt: number | undefined;
    walk(parsed.program, (node, ancestors) => {
      if ((names.imports as Node[]).includes(node)) return [];
      if (PACKAGE.test(moduleOf(node) ?? '') && !isReExport(node, names)) {
        const left = 'ts-pattern is loaded here in a way that cannot be followed';
        this.#loads.push({ start: node.start, end: node.end, kind: 'other', patterns: [], left });
      }
      const parent = ancestors.at(-1);
      const isTested =
        parent?.type === 'BinaryExpression' &&
        parent.left.type === 'Identifier' &&
        !/\.input\b/.test(code);
      if (names.exportAt(node) === 'NonExhaustiveError' && !isTested) errorAt ??= node.start;
      return undefined;
    });
    this.needsErrorAt = errorAt;
  }

  lineOf(at: number): number {
    return this.script.linesBefore + this.#positionOf(at).line;
  }

  where(at: number): string {
    return `${relative('.', this.script.path)}:${this.lineOf(at)}`;
  }

  /** The ties that the syntax shows, for a script that has no types. */
  syntaxTies(): Tie[] {
    const patterns = this.units.filter(({ kind }) => kind === 'pattern' || kind === 'other');
    const ties =
      this.knowledge instanceof SyntaxKnowledge
        ? this.knowledge.ties(patterns, this.script.name)
        : [];
    const types = this.typed
      ? []
      : this.units.filter(
          ({ kind, start, end }) =>
            kind === 'type' && !/\binfer<\s*typeof /.test(this.script.code.slice(start, end)),
        );
    return [
      ...ties,
      ...types.map(({ start }) => ({
        at: start,
        to: [],
        around: [],
        escape: 'only types can show which patterns this type is for',
      })),
    ];
  }

  /** Rules on a unit, which takes effect at the next `convert`. */
  rule(id: string, ruling: Ruling | undefined): void {
    if (ruling) this.rulings.set(id, ruling);
    else this.rulings.delete(id);
  }

  /** `together` holds the rulings that follow from those of other units. */
  convert(errors: Errors, together: ReadonlyMap<string, Ruling>): void {
    const { code, name, markup } = this.script;
    const names = this.#names;
    const first = names.imports[0];
    const rulings = new Map([...this.rulings, ...together]);
    const rewrite = new Rewrite({
      code,
      isTypeScript: /\.[cm]?tsx?$/.test(name),
      quote: first && code.slice(first.start, first.end).includes('"') ? '"' : "'",
      names,
      knowledge: this.knowledge,
      comments: this.#parsed.comments(),
      isChecked: !!this.typed,
      ruling: (id): Ruling | undefined => (this.fixed ? { left: this.fixed } : rulings.get(id)),
      errors,
    });
    const changes = rewrite.changesIn(names.program);
    const inMarkup = [...names.imported.keys()].filter((local) =>
      new RegExp(`(?<![\\w$.])${local}\\s*[.(]`).test(markup),
    );
    for (const local of inMarkup) rewrite.stillUsed.add(local);
    const marked = inMarkup.slice(0, 1).map((local): Unit => ({
      start: first?.start ?? 0,
      end: first?.end ?? 0,
      kind: 'other',
      patterns: [],
      left: `${local} is used in the markup`,
    }));
    this.units = [...rewrite.units, ...this.#loads, ...marked].sort(
      (left, right) => left.start - right.start,
    );
    this.needsBarrel = this.#fromBarrel.some((local) => rewrite.stillUsed.has(local));
    const isChanged =
      !this.fixed && (rewrite.units.some(({ left }) => !left) || !this.units.length);
    const converted = (): string =>
      first ? withImports(changes, rewrite, markup) : spliced(code, 0, code.length, changes);
    ({ code: this.code, traces: this.traces } = untraced(isChanged ? converted() : code));
  }

  /** Whether it takes something of ts-pattern's from a module that re-exports it. */
  get importsFromBarrel(): boolean {
    return this.#fromBarrel.length > 0;
  }

  /** Whether the converted text parses. */
  parses(): boolean {
    return (
      this.code === this.script.code || !('error' in parseModule(this.code, this.script.name, 'js'))
    );
  }

  /** What the script takes from ts-pattern, directly or through a module that re-exports it. */
  #imports(): Imports {
    const { program } = this.#parsed;
    const direct = ['ts-pattern', 'ts-pattern/types'].map((source) =>
      importsOf(program, source, { requires: true }),
    );
    const statements = direct.flatMap((each) => each.statements);
    const names = direct.flatMap((each) => each.names);
    for (const statement of program.body) {
      if (statement.type !== 'ImportDeclaration' || statements.includes(statement)) continue;
      const found = statement.specifiers.flatMap((declaration) => {
        const name = this.typed?.exportAt(declaration.local.start);
        return name ? [{ local: declaration.local.name, name, declaration }] : [];
      });
      if (found.length) statements.push(statement);
      names.push(...found);
      this.#fromBarrel.push(...found.map(({ local }) => local));
    }
    return { statements: statements.sort((left, right) => left.start - right.start), names };
  }
}
