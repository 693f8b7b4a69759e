// What a value of some type means as a pattern, where both libraries agree on that.
import type { Type } from 'typescript';
import type { Meaning } from '../knowledge.js';
import { ANONYMOUS } from '../marks.js';
import { isPrimitive, membersOf } from './members.js';
import type { Questions } from './questions.js';

type Data = Extract<Meaning, { is: 'pattern' }>;

const DEEPEST = 12;

const DATA: Data = { is: 'pattern', selects: [], borrows: false, isOptional: false };

const joined = (parts: readonly Data[]): Data => ({
  ...DATA,
  selects: [...new Set(parts.flatMap(({ selects }) => selects))],
  borrows: parts.some(({ borrows }) => borrows),
});

/** The kind of a matcher, and the names that it selects: all of that is in its type arguments. */
function matcherMeaning(type: Type, questions: Questions, depth: number): Data {
  const { checker } = questions;
  const core = (type.isIntersection() ? type.types : [type]).find((part) =>
    questions.matcherOf(part),
  ) as Type;
  const inner = core.isIntersection() ? undefined : questions.argumentsOf(core);
  const [, pattern, kindType, selection] = inner ?? [];
  const kind = kindType?.isStringLiteral() ? kindType.value : 'default';
  const key = kind === 'select' && selection?.getProperty('key');
  const name = key && checker.getTypeOfSymbol(key);
  const own =
    name && name.isStringLiteral()
      ? [name.value.startsWith('@ts-pattern/') ? ANONYMOUS : name.value]
      : [];
  const hasPatterns = pattern && !['default', 'custom', 'not'].includes(kind);
  return {
    ...DATA,
    borrows: true,
    isOptional: kind === 'optional',
    selects: [...own, ...(hasPatterns ? selectsIn(pattern, questions, depth) : [])],
  };
}

function selectsIn(type: Type, questions: Questions, depth: number): string[] {
  if (depth > DEEPEST || !questions.holds(type)) return [];
  if (questions.matcherOf(type)) return [...matcherMeaning(type, questions, depth + 1).selects];
  const parts = questions.isList(type)
    ? questions.argumentsOf(type)
    : type.getProperties().map((each) => questions.checker.getTypeOfSymbol(each));
  return [...new Set(parts.flatMap((part) => selectsIn(part, questions, depth + 1)))];
}

/** A part of plain data. `undefined` there accepts a missing key in casewise alone, and a function is no predicate in ts-pattern. */
function partMeaning(type: Type, questions: Questions, depth: number): Data | undefined {
  const meaning = meaningOfType(type, questions, depth + 1);
  if (meaning?.is === 'primitive') return meaning.mayBeUndefined ? undefined : DATA;
  // An object that needs no key was widened to arrays where it was written, if there is a pattern in it.
  return meaning?.is === 'pattern' && (meaning.borrows || meaning.keys?.length !== 0)
    ? meaning
    : undefined;
}

function objectMeaning(type: Type, questions: Questions, depth: number): Meaning | undefined {
  const { ts, checker } = questions;
  if (questions.matcherOf(type)) return matcherMeaning(type, questions, depth);
  if (type.getCallSignatures().length || type.getConstructSignatures().length)
    return { is: 'function' };
  if (questions.isList(type)) {
    const items = questions.argumentsOf(type).map((item) => partMeaning(item, questions, depth));
    return items.every((item): item is Data => !!item && !item.isOptional)
      ? joined(items)
      : undefined;
  }
  const properties = type.getProperties();
  const isPlain =
    !!(type.flags & ts.TypeFlags.Object) &&
    !(type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) &&
    !checker.getIndexInfosOfType(type).length &&
    properties.every(
      ({ flags, name }) => !(flags & ts.SymbolFlags.Optional) && !(name in Object.prototype),
    );
  const fields = isPlain
    ? properties.map((each) => partMeaning(checker.getTypeOfSymbol(each), questions, depth))
    : [undefined];
  if (!fields.every((field) => !!field)) return undefined;
  return {
    ...joined(fields),
    keys: properties.filter((_each, index) => !fields[index]?.isOptional).map(({ name }) => name),
  };
}

export function meaningOfType(type: Type, questions: Questions, depth = 0): Meaning | undefined {
  if (questions.isAnyPattern(type)) return { ...DATA, borrows: true };
  const members = membersOf(type, questions);
  const objects = members.filter((member) => !isPrimitive(member, questions));
  const mayBeUndefined = members.some(({ flags }) => flags & questions.ts.TypeFlags.VoidLike);
  // Without `strictNullChecks`, any type may be `undefined`.
  const { strict = Number.parseInt(questions.ts.version) >= 6, strictNullChecks = strict } =
    questions.project.config.parsed.options;
  if (!objects.length)
    return {
      is: 'primitive',
      mayBeUndefined: mayBeUndefined || (!strictNullChecks && !type.isLiteral()),
    };
  if (depth > DEEPEST || mayBeUndefined || objects.some((member) => questions.isOpaque(member)))
    return undefined;
  const meanings = objects.map((member) => objectMeaning(member, questions, depth));
  if (members.length === 1) return meanings[0];
  if (meanings.length === members.length && meanings.every((each) => each?.is === 'function'))
    return meanings[0];
  const areAlike = meanings.every(
    (each): each is Data =>
      each?.is === 'pattern' && !each.selects.length && !each.isOptional && each.keys?.length !== 0,
  );
  return areAlike ? joined(meanings) : undefined;
}
