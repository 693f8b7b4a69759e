// What each match returned before its conversion, and what it returns now.
import type { Node, SignatureDeclaration } from 'typescript';
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import type { Source } from '../source.js';
import { idOf, type Span, type Unit } from '../units.js';
import { gainOf, outlineOf, type Outline } from './outline.js';
import { NO_OVERLAY, type Overlay, type Project } from './project.js';
import type { Questions } from './questions.js';
import { vagueDepth } from './vagueness.js';
import { shiftOf, type Workspace } from './workspace.js';

interface Result {
  readonly isUsed: boolean;
  readonly vagueDepth: number;
  readonly outline: Outline;
  /** The outermost function around the match, if its result is inferred. That is what other code sees. */
  readonly around: { readonly at: number; readonly outline: Outline } | undefined;
}

/** A result that may hold more than it did: that of a match, or else of the function around one. */
export interface Widening {
  readonly source: Source;
  readonly at: number;
  readonly of: 'match' | 'function';
  readonly gain: string;
}

/** How the results of a file's converted matches have changed. */
export interface Changes {
  /** The matches, as they are now placed, that have an `unknown` or `any` where they had a type. */
  readonly lost: Span[];
  readonly widened: Widening[];
}

function aroundOf(match: Node, questions: Questions): Result['around'] {
  let outermost: SignatureDeclaration | undefined;
  for (let node = match.parent; node; node = node.parent)
    if (questions.ts.isFunctionLike(node)) outermost = node;
  if (!outermost || outermost.type) return undefined;
  const type = questions.checker.getSignatureFromDeclaration(outermost)?.getReturnType();
  return type && { at: outermost.getStart(), outline: outlineOf(type, questions) };
}

const shifted = ({ start, end }: Span, { code }: Source): Span => ({
  start: start - shiftOf(code),
  end: end - shiftOf(code),
});

const matchesOf = ({ typed, script, units }: Source): Unit[] =>
  typed && /\.[cm]?tsx?$/.test(script.name)
    ? units.filter(({ kind, left }) => kind === 'match' && !left)
    : [];

export class Results {
  readonly #before = new Map<string, Result>();

  constructor(readonly workspace: Workspace) {}

  /** Notes what the matches of a source return, while its project is open. */
  note(source: Source): void {
    for (const unit of matchesOf(source)) this.#beforeOf(source, unit);
  }

  changesIn(source: Source, overlay: Overlay): Changes {
    const lost: Span[] = [];
    const ofMatches: Widening[] = [];
    const ofFunctions = new Map<number, Widening>();
    const explained = new Set<number | undefined>();
    for (const unit of matchesOf(source)) {
      const trace = source.traces.findLast(({ was }) => idOf(was) === idOf(unit));
      const before = this.#beforeOf(source, unit);
      if (!trace || !before.isUsed) continue;
      const after = this.#read(source, trace, overlay);
      if (after.vagueDepth < before.vagueDepth) lost.push(shifted(trace, source));
      const gain = gainOf(before.outline, after.outline);
      if (gain) {
        ofMatches.push({ source, at: unit.start, of: 'match', gain });
        explained.add(before.around?.at);
      } else if (before.around && after.around) {
        const { at, outline } = before.around;
        const outer = gainOf(outline, after.around.outline);
        const place = at + shiftOf(source.code);
        if (outer) ofFunctions.set(at, { source, at: place, of: 'function', gain: outer });
      }
    }
    const unexplained = [...ofFunctions].flatMap(([at, each]) => (explained.has(at) ? [] : [each]));
    return { lost, widened: [...ofMatches, ...unexplained] };
  }

  #beforeOf(source: Source, unit: Unit): Result {
    return getOrCreate(this.#before, `${source.script.name} ${idOf(unit)}`, () =>
      this.#read(source, unit, NO_OVERLAY),
    );
  }

  #read(source: Source, span: Span, overlay: Overlay): Result {
    const { name } = source.script;
    const questions = (this.workspace.projectOf(name) as Project).ask(overlay);
    const match = questions.nodeAt(questions.fileNamed(name), shifted(span, source));
    const type = questions.checker.getTypeAtLocation(match);
    return {
      isUsed: !questions.ts.isExpressionStatement(match.parent),
      vagueDepth: vagueDepth(type, questions),
      outline: outlineOf(type, questions),
      around: aroundOf(match, questions),
    };
  }
}
