// Types of two programs cannot be compared, and only one is held at a time. An outline outlives its program.
import type { Type } from 'typescript';
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import { isPrimitive } from './members.js';
import type { Questions } from './questions.js';

const DEEPEST = 3;

/** What the values of a type may be. */
export interface Outline {
  /** Its primitive members as they are written, with the wide type of each; and `an object`, `any` or `unknown`. */
  readonly members: Map<string, string>;
  /** What is inside its objects, by the step that leads there: `.key`, `[]`, `()` or `Promise<0>`. */
  readonly parts: Map<string, Outline>;
  /** Whether it may hold any value, as far as an outline can tell. */
  isOpen: boolean;
  /** Whether it has a class or an interface, whose keys are not followed. */
  hidesKeys: boolean;
}

const blank = (): Outline => ({
  members: new Map(),
  parts: new Map(),
  isOpen: false,
  hidesKeys: false,
});

/** Whether a type is neither a class nor an interface. */
const isWritten = ({ symbol }: Type, { ts }: Questions): boolean =>
  !!((symbol?.flags ?? 0) & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.TypeLiteral));

/** The results of a function that is not generic. */
const resultsOf = (type: Type): Type[] =>
  type.getCallSignatures().flatMap((each) => (each.typeParameters ? [] : [each.getReturnType()]));

/** The types directly inside one, each with the step that leads there. */
export function stepsInto(type: Type, questions: Questions): (readonly [string, Type])[] {
  const keys = isWritten(type, questions) ? type.getProperties() : [];
  const stepTo = (at: number): string =>
    questions.isList(type) ? '[]' : `${type.symbol?.name}<${at}>`;
  return [
    ...questions.argumentsOf(type).map((each, at) => [stepTo(at), each] as const),
    ...keys.map((key) => [`.${key.name}`, questions.checker.getTypeOfSymbol(key)] as const),
    ...resultsOf(type).map((each) => ['()', each] as const),
  ];
}

export function outlineOf(root: Type, questions: Questions): Outline {
  const { ts, checker } = questions;

  function add(type: Type, outline: Outline, depth: number): void {
    if (type.isUnion()) return type.types.forEach((member) => add(member, outline, depth));
    const note = (text: string, wide = text): unknown => outline.members.set(text, wide);
    outline.isOpen ||= type.isIntersection() || questions.isOpaque(type);
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) note(checker.typeToString(type));
    else if (type.flags & ts.TypeFlags.VoidLike) note('undefined');
    else if (!type.isIntersection() && isPrimitive(type, questions))
      note(
        checker.typeToString(type),
        checker.typeToString(checker.getBaseTypeOfLiteralType(type)),
      );
    else if (type.flags & ts.TypeFlags.Object) {
      note('an object');
      outline.hidesKeys ||= !isWritten(type, questions) && !questions.isList(type);
      for (const [step, part] of depth < DEEPEST ? stepsInto(type, questions) : [])
        add(part, getOrCreate(outline.parts, step, blank), depth + 1);
    }
  }
  const outline = blank();
  add(root, outline, 0);
  return outline;
}

/** Something that a type holds `after`, at a place where it could not `before`. */
export function gainOf(before: Outline, after: Outline, isKey = false): string | undefined {
  if (before.isOpen) return undefined;
  for (const [text, wide] of after.members) {
    // The compiler gives each object of a union the keys of the others, as `undefined`.
    const isFiller = isKey && text === 'undefined';
    if (!isFiller && !before.members.has(text) && !before.members.has(wide)) return text;
  }
  for (const [step, part] of after.parts) {
    const isStepToKey = step.startsWith('.');
    const old = isStepToKey && before.hidesKeys ? undefined : before.parts.get(step);
    const gain = old && gainOf(old, part, isStepToKey);
    if (gain) return gain;
  }
  return undefined;
}
