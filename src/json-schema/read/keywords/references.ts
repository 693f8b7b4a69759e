import type { Reader } from '../keyword-reader.js';
import { enter, onlyRefers, resolveUri, type Located } from '../scope.js';

/** Where a dynamic reference leads. It is an ordinary one unless its first target has that anchor. */
function dynamicTarget(reader: Reader, reference: string): Located {
  const { registry } = reader.translation;
  const first = registry.resolve(reference, reader.scope);
  const [, name] = resolveUri(reference, reader.scope);
  const anchored = registry.dynamicAnchorsOf(enter(first.schema, first.scope).base)?.get(name);
  return (anchored?.schema === first.schema && reader.dynamic.anchors.get(name)) || first;
}

/** The schemas that `$ref`, `$dynamicRef` and `$recursiveRef` name. */
export function referred(reader: Reader): Located[] {
  const { schema, scope, translation } = reader;
  const reference = reader.text('$ref');
  const targets = reference === undefined ? [] : [translation.registry.resolve(reference, scope)];
  if (onlyRefers(schema, scope.dialect)) return targets;
  for (const keyword of ['$dynamicRef', '$recursiveRef']) {
    const dynamic = reader.text(keyword);
    if (dynamic !== undefined) targets.push(dynamicTarget(reader, dynamic));
  }
  return targets;
}
