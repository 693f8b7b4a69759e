// The examples in the comments of src/infer.
import { expectType } from 'tsd';
import type { Child, Children } from '../../src/infer/call/children.js';
import type { InstanceOf } from '../../src/infer/read/classes.js';
import type { KeysOf, Put } from '../../src/infer/read/fields.js';
import type { Guarded } from '../../src/infer/pattern/as-guard.js';
import type { Join, Split } from '../../src/infer/read/items.js';
import type { MeetLiteral } from '../../src/infer/narrow/overlap.js';
import type { Select } from '../../src/infer/narrow/narrow.js';
import type { ByTag } from '../../src/infer/cut/by-tag.js';
import type { Halves, Unsure } from '../../src/infer/cut/halves.js';
import type { Read } from '../../src/infer/read/form.js';
import type { Subtract } from '../../src/infer/subtract/subtract.js';
import type { Holes } from '../../src/infer/read/template-holes.js';
import type { Trim } from '../../src/contract/signature-text.js';
import type { IsUnion, IsUnit, Or, Within } from '../../src/infer/support/type-logic.js';

declare function a<Type>(): Type;

expectType<{ object: { a: 1 } }>(a<Read<{ a: 1 }>>());
expectType<{ a: 1 }>(a<Select<{ a: 1 } | { b: 2 }, { a: 1 }, false>>());
expectType<{ on: false }>(a<Subtract<{ on: boolean }, { on: true }>>());
expectType<[1, ...1[]]>(a<Subtract<1[], []>>());
expectType<Halves<{ t: 1 }, { t: 2 }, 'hit' | 'flat'>>(a<ByTag<{ t: 1 } | { t: 2 }, { t: 1 }>>());
expectType<Unsure>(a<ByTag<{ t: 1 | 2 }, { t: 1 }>>());
expectType<string>(a<Guarded<string | 1, Read<StringConstructor>>>());
expectType<Child<1, 2>>(a<Children<{ a: 1 }, { object: { a: 2 } }>>());
expectType<'a'>(a<MeetLiteral<string | 1, 'a'>>());
expectType<{ a: 1; b: 3 }>(a<Put<{ a?: 1 | 2; b: 3 }, { a: 1 }>>());
expectType<'a' | 'b'>(a<KeysOf<{ a: 1 } | { b: 2 }>>());
expectType<[] | [1, 1[]]>(a<Split<1[], 'first'>>());
expectType<[1, 0]>(a<Join<0, [1], 'last'>>());
expectType<Map<unknown, unknown>>(a<InstanceOf<typeof Map>>());
expectType<'a'>(a<Holes<'/{a}/{{b}}'>>());
expectType<'a'>(a<Trim<' a '>>());
expectType<[true, true, false, 1, 'a']>(
  a<[IsUnion<1 | 2>, IsUnit<'a'>, IsUnit<string>, Or<never, 1>, Within<'a', string>]>(),
);
