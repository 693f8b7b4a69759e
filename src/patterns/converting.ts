import type { Untyped } from '../engine/build.js';
import { namesOf } from '../engine/captures.js';
import { compose } from '../engine/compose.js';
import { FAILED } from '../engine/conversion.js';
import { isOptional } from '../engine/node.js';
import type { Conversion } from '../engine/shape.js';

/** Builds a conversion. `delegate` is the pattern that is asked about a missing key. */
export function converting(conversion: Omit<Conversion, 'kind'>, delegate: unknown): Untyped {
  const { from, apply, to, syntax } = conversion;
  return compose(
    {
      kind: 'convert',
      ...conversion,
      optional: syntax === 'text' && isOptional(to),
      delegates: [delegate],
      link: (read) => {
        const [before, after] = [read(from), read(to)];
        return (value, log) => {
          if (!before(value, log)) return false;
          const converted = apply(value);
          return converted !== FAILED && after(converted, log);
        };
      },
    },
    namesOf([from, to]),
  );
}
