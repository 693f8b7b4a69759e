import type { TupleTypeReference, Type } from 'typescript';
import { UNKNOWN_PLACE, type Place, type Tag } from '../knowledge.js';
import { isPrimitive, membersOf } from './members.js';
import type { Questions } from './questions.js';

/** The value of a literal type. It comes in a box, as there may be none. */
export function literalOf(type: Type, { ts, checker }: Questions): [value: unknown] | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return [type.value];
  return type.flags & ts.TypeFlags.BooleanLiteral
    ? [checker.typeToString(type) === 'true']
    : undefined;
}

/** A part of an input that has one of these types. */
export function typedPlace(types: readonly Type[], isThere: boolean, questions: Questions): Place {
  const { ts, checker } = questions;
  const members = types
    .flatMap((type) => membersOf(type, questions))
    .filter((member) => !isPrimitive(member, questions));
  if (members.some((member) => questions.isOpaque(member))) return { ...UNKNOWN_PLACE, isThere };

  const mayHave = (member: Type, [key, value]: Tag): boolean => {
    const property = member.getProperty(key);
    const held = property ? membersOf(checker.getTypeOfSymbol(property), questions) : [];
    return !property || held.some((each) => (literalOf(each, questions) ?? [value])[0] === value);
  };
  const isArray = (member: Type): boolean => checker.isArrayLikeType(member);

  return {
    isThere,
    field(key, tags): Place {
      const reached = members.filter(
        (member) => !isArray(member) && tags.every((tag) => mayHave(member, tag)),
      );
      const properties = reached.map((member) => member.getProperty(key));
      const held = properties.flatMap((each) => (each ? checker.getTypeOfSymbol(each) : []));
      const isSure = properties.every((each) => each && !(each.flags & ts.SymbolFlags.Optional));
      return held.length ? typedPlace(held, isSure, questions) : UNKNOWN_PLACE;
    },
    item(index = 0, length): Place {
      const arrays = members.filter(isArray);
      const isFixed = (array: Type): boolean => {
        const { minLength, fixedLength, combinedFlags } = checker.isTupleType(array)
          ? (array as TupleTypeReference).target
          : { minLength: 0, fixedLength: 1, combinedFlags: 0 };
        return (
          minLength === length &&
          fixedLength === length &&
          !(combinedFlags & ts.ElementFlags.Variable)
        );
      };
      const held = arrays.flatMap(
        (array) =>
          (isFixed(array) ? questions.argumentsOf(array)[index] : array.getNumberIndexType()) ?? [],
      );
      return held.length ? typedPlace(held, arrays.every(isFixed), questions) : UNKNOWN_PLACE;
    },
    mayBeArrayWith: (keys) =>
      members.some(
        (member) =>
          isArray(member) && keys.every((key) => /^\d+$/.test(key) || member.getProperty(key)),
      ),
  };
}
