import type { AllListed } from '../read/markers.js';
import type { IsUnion, IsUnit, List, Primitive } from '../support/type-logic.js';

/** `enumOf` covers its values only where each is known to be there, and to be one constant. */
export type EnumForm<Source, Values = Source extends List ? Source[number] : Source[keyof Source]> =
  true extends IsUnion<Source> | Unsure<Source> ? { type: Values }
  : Source extends List ? { anyOf: Source }
  : { anyOf: readonly Values[] & AllListed };

type Unsure<Source> =
  Source extends List ?
    number extends Source['length'] ?
      true
    : Varying<Source>[number]
  : string extends keyof Source ? true
  : Varying<Source>[keyof Source];

type Varying<Source> = {
  [Key in keyof Source]-?: [IsUnit<Source[Key]>, IsUnion<Source[Key]>, Source[Key]] extends (
    [true, false, Primitive]
  ) ?
    false
  : true;
};

/** Marks a helper that `fields` sees through, where its form does not tell. */
export type Wrapping<P> = { readonly '~pattern': { readonly wraps: P } };
