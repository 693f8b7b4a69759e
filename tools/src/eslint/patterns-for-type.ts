import type {
  ObjectType,
  Symbol as Member,
  TupleTypeReference,
  Type,
  Node as TypedNode,
} from 'typescript';
import { membersOf } from '../migrate/typed/members.js';
import { isCallable, isList, isObject, type Typed } from './typed.js';

/** Where patterns are written: the names in scope there, and the file's manners. */
export interface Place extends Typed {
  readonly at: TypedNode;
  readonly quote: string;
  /** The name of an export of casewise. */
  readonly use: (name: string) => string;
}

const DEEPEST = 6;

export const quoted = (text: string, quote: string): string =>
  quote +
  JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`) +
  quote;

export const keyText = (key: string, quote: string): string => {
  if (key === '__proto__') return `[${quoted(key, quote)}]`;
  return /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d*)$/.test(key) ? key : quoted(key, quote);
};

/** The name by which a class or an enum can be used as a value there, if it can. */
function nameInScope(symbol: Member | undefined, { ts, checker, at }: Place): string | undefined {
  const found = symbol && checker.resolveName(symbol.name, at, ts.SymbolFlags.Value, false);
  if (!found || found.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return undefined;
  const target = found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
  return checker.getExportSymbolOfSymbol(target) === symbol && symbol.flags & ts.SymbolFlags.Value
    ? symbol.name
    : undefined;
}

function literalText(type: Type, place: Place): string | undefined {
  const { ts, checker, quote } = place;
  const declaration = type.symbol?.valueDeclaration;
  if (declaration && ts.isEnumMember(declaration) && ts.isIdentifier(declaration.name)) {
    const owner = nameInScope(checker.getSymbolAtLocation(declaration.parent.name), place);
    if (owner) return `${owner}.${declaration.name.text}`;
  }
  if (type.isStringLiteral()) return quoted(type.value, quote);
  if (type.isNumberLiteral()) return String(type.value);
  const { BigIntLiteral, BooleanLiteral, Null, VoidLike } = ts.TypeFlags;
  if (type.flags & VoidLike) return 'undefined';
  return type.flags & (BigIntLiteral | BooleanLiteral | Null)
    ? checker.typeToString(type)
    : undefined;
}

function wideText(type: Type, { ts }: Place): string | undefined {
  const { StringLike, NumberLike, BigIntLike, ESSymbolLike } = ts.TypeFlags;
  const names = {
    String: StringLike,
    Number: NumberLike,
    BigInt: BigIntLike,
    Symbol: ESSymbolLike,
  };
  const parts = type.isIntersection() ? type.types : [type];
  return Object.entries(names).find(([, flags]) => parts.some((part) => part.flags & flags))?.[0];
}

export const anyOfText = (options: readonly string[], use: Place['use']): string =>
  options.length === 1 ? (options[0] as string) : `${use('anyOf')}(${options.join(', ')})`;

/** The first part that has several patterns gives a pattern for each. Any later one lists its own in place. */
function combined(parts: readonly string[][], place: Place): string[][] {
  const wide = Math.max(
    0,
    parts.findIndex(({ length }) => length > 1),
  );
  return (parts[wide] ?? ['']).map((own) =>
    parts.map((options, at) => (at === wide ? own : anyOfText(options, place.use))),
  );
}

/** The keys that tell an object from its `fellows`. The compiler has picked them already for the cases that are there. */
function keysFor(type: Type, fellows: readonly Type[], place: Place): Member[] {
  const { ts, checker } = place;
  const all = type.getProperties().filter(({ name }) => !name.startsWith('__@'));
  if ((type as ObjectType).objectFlags & ts.ObjectFlags.Mapped && !type.aliasSymbol) return all;
  const needed = all.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const isTag = (key: Member): boolean =>
    membersOf(checker.getTypeOfSymbol(key), place).every((each) => literalText(each, place));
  const isOwn = (key: Member): boolean =>
    fellows.every((other) => {
      const same = other !== type && other.getProperty(key.name);
      return !same || checker.getTypeOfSymbol(same) !== checker.getTypeOfSymbol(key);
    });
  const isShared = ({ name }: Member): boolean => fellows.every((other) => other.getProperty(name));
  const tags = needed.filter((key) => isTag(key) && isOwn(key));
  return [tags.find(isShared) ?? tags[0] ?? needed.find((key) => !isShared(key)) ?? []].flat();
}

function objectPatterns(
  type: Type,
  fellows: readonly Type[],
  place: Place,
  depth: number,
): string[] {
  const { ts, checker, quote, use } = place;
  const named = nameInScope(type.symbol, place);
  if (named && (type.symbol.flags & ts.SymbolFlags.Class || named in globalThis)) return [named];
  const keys = keysFor(type, fellows, place);
  if (!keys.length) return [fellows.length > 1 ? use('_') : 'Object'];
  const parts = keys.map((key) => {
    const options = patternsFor(checker.getTypeOfSymbol(key), place, depth + 1);
    return key.flags & ts.SymbolFlags.Optional ? [...new Set([...options, 'undefined'])] : options;
  });
  return combined(parts, place).map(
    (texts) =>
      `{ ${keys.map(({ name }, at) => `${keyText(name, quote)}: ${texts[at] as string}`).join(', ')} }`,
  );
}

function listPatterns(type: Type, place: Place, depth: number): string[] {
  const { ts, checker, use } = place;
  if (!checker.isTupleType(type)) return ['Array'];
  const { elementFlags } = (type as TupleTypeReference).target;
  const isOpen = elementFlags.some((flags) => !(flags & ts.ElementFlags.Required));
  const parts = checker.getTypeArguments(type as TupleTypeReference).map((item, at) => {
    if (!((elementFlags[at] as number) & ts.ElementFlags.Required)) return [`...${use('_')}`];
    return isOpen ? [use('_')] : patternsFor(item, place, depth + 1);
  });
  return combined(parts, place).map((texts) => `[${texts.join(', ')}]`);
}

/** Patterns, as source text, that together match the values of a type: as a rule, one for each member. */
export function patternsFor(type: Type, place: Place, depth = 0): string[] {
  const members = membersOf(type, place);
  const objects = members.filter((member) => isObject(member, place));
  const texts = members.flatMap((member) => {
    const text = literalText(member, place) ?? wideText(member, place);
    if (text) return [text];
    if (depth > DEEPEST) return [place.use('_')];
    if (isList(member, place)) return listPatterns(member, place, depth);
    if (objects.includes(member)) return objectPatterns(member, objects, place, depth);
    return [isCallable(member) ? 'Function' : place.use('_')];
  });
  return [...new Set(texts)];
}
