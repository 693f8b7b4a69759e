import { getOrCreate } from '../../engine/get-or-create.js';
import type { Located } from './scope.js';

/**
 * What each dynamic anchor means on the way to a schema: the outermost resource that has it decides.
 * A schema is translated once for each such scope, so `$dynamicRef` costs nothing when values come.
 */
export class DynamicScope {
  constructor(
    readonly anchors: ReadonlyMap<string, Located> = new Map(),
    /** All the scopes of one translation, so that two with the same anchors are the same object. */
    readonly known = new Map<string, DynamicScope>(),
  ) {}

  /** The scope inside a resource that has `own` anchors. */
  entering(own: ReadonlyMap<string, Located> | undefined): DynamicScope {
    if (!own) return this;
    const anchors = new Map([...own, ...this.anchors]);
    const id = [...anchors]
      .map(([name, { scope }]) => `${name} ${scope.location}`)
      .sort()
      .join('\n');
    return getOrCreate(this.known, id, () => new DynamicScope(anchors, this.known));
  }
}
