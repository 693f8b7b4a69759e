import type { Api, Model } from './model.js';

/** A value that fits a model, with about half of its optional keys. One seed always gives one value. */
export function sampleOf(root: Model, definitions: Api['definitions'], seed: number): unknown {
  let state = seed;
  const below = (count: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 12) % count;
  };
  const several = (model: Model): unknown[] => Array.from({ length: below(4) }, () => make(model));

  function make(model: Model): unknown {
    switch (model.kind) {
      case 'string':
        return `text ${below(1000)}`;
      case 'number':
      case 'integer':
        return below(1000);
      case 'boolean':
        return below(2) === 0;
      case 'null':
        return null;
      case 'any':
        return { any: below(1000) };
      case 'choice':
        return model.values[below(model.values.length)];
      case 'optional':
      case 'default':
        return below(2) ? make(model.of) : undefined;
      case 'list':
        return several(model.of);
      case 'record':
        return Object.fromEntries(several(model.of).map((value, at) => [`key${at}`, value]));
      case 'union':
        return make(model.options[below(model.options.length)]);
      case 'object':
        return Object.fromEntries(model.fields.map(([key, field]) => [key, make(field)]));
      case 'named':
        return make(definitions.get(model.name) as Model);
    }
  }

  return make(root);
}
