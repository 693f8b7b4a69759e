import type { Infer } from '../narrow/from-unknown.js';
import type { NarrowAtCall, Select } from '../narrow/narrow.js';
import type { Atom, Shallow } from '../read/depth.js';
import type { Read } from '../read/form.js';
import type { Subtract } from '../subtract/subtract.js';
import type { List } from '../support/type-logic.js';
import type { Bindings } from './captures.js';
import type { Child, Children } from './children.js';
import type { Strays, UnsafePredicates } from './compile-errors.js';

// Each level of a pattern takes the compiler several of the hundred steps that it will nest. It
// remembers every result, though, so a deep pattern is worked out from its innermost parts first.

/** Always `true`. Ask it before anything else about a `Value` and a pattern. */
export type Prepared<Value, P> =
  [P] extends [Shallow] ? true
  : WorkOut<Levels<Child<Value, P>>, 'narrowing'> extends true ?
    WorkOut<Levels<Child<NarrowAtCall<Value, P>, P>>, 'captures'>
  : true;

/** The parts of a pattern, level by level from the deepest. */
type Levels<Level, Found extends List = []> =
  [Level] extends [never] ? Found : Levels<Below<Level>, [Level, ...Found]>;

type Below<Each> =
  Each extends Child<infer Value, infer P, unknown> ?
    [P] extends [Atom] ?
      never
    : Children<Value, Read<P>>
  : never;

type WorkOut<Remaining, Topic> =
  Remaining extends [infer Level, ...infer Others] ?
    Answers<Level, Topic> extends unknown ?
      WorkOut<Others, Topic>
    : never
  : true;

type Answers<Each, Topic> =
  Each extends Child<infer Value, infer P, unknown> ?
    Topic extends 'captures' ?
      Ignore<Bindings<Value, P>>
    : Ignore<
        | Infer<P>
        | Select<Value, P, false>
        | Subtract<Value, P>
        | Strays<Value, P>
        | UnsafePredicates<Value, P>
      >
  : never;

type Ignore<Answer> = { answer: Answer };
