// A file is converted several times, mostly while its project is closed. So answers are kept, and the compiler is not.
import type { Node } from 'oxc-parser';
import { getOrCreate } from '../../../../src/engine/get-or-create.js';
import type { Knowledge, Place } from '../knowledge.js';
import type { Typed } from '../source.js';
import type { TypedKnowledge } from './typed-knowledge.js';

function remembering<Key, Answer>(ask: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, [Answer]>();
  return (key) => getOrCreate(answers, key, (): [Answer] => [ask(key)])[0];
}

function rememberedPlace(find: () => Place): Place {
  const parts = new Map<string, Place>();
  const part = (path: unknown[], step: (place: Place) => Place): Place => {
    const key = JSON.stringify(path, (_key, value: unknown) =>
      typeof value === 'object' && value ? value : `${typeof value} ${String(value)}`,
    );
    return getOrCreate(parts, key, () => rememberedPlace(() => step(find())));
  };
  const mayBeArrayWith = remembering((keys: string) =>
    find().mayBeArrayWith(JSON.parse(keys) as string[]),
  );
  let isThere: boolean | undefined;
  return {
    get isThere(): boolean {
      return (isThere ??= find().isThere);
    },
    field: (key, tags) => part([key, tags], (place) => place.field(key, tags)),
    item: (index, length) => part([index, length], (place) => place.item(index, length)),
    mayBeArrayWith: (keys) => mayBeArrayWith(JSON.stringify(keys)),
  };
}

/** What `open` knows. It is called only for a question that has not been asked before. */
export function remembered(open: () => TypedKnowledge): Typed {
  const knowledge: Knowledge = {
    meaningOf: remembering((node) => open().meaningOf(node)),
    arityOf: remembering((node) => open().arityOf(node)),
    isClass: remembering((node) => open().isClass(node)),
    isHarmless: remembering((node) => open().isHarmless(node)),
    factoryAt: remembering((call) => open().factoryAt(call)),
    placeOf: remembering((input: Node) => rememberedPlace(() => open().placeOf(input))),
  };
  return { knowledge, exportAt: (at) => open().exportAt(at) };
}
