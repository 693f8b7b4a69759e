import { expect, test } from 'vitest';
import { exportsOf } from '../support/exports.js';

// Whatever is listed here has been promised to users. Add to it; never take away.
const PROMISED = {
  casewise: {
    values: `MatchError ValidationError _ allOf anyOf assert between bind email endsWith enumOf every exact fields finite groups gt gte has
      includes instanceOf integer integerString ipv4 ipv6 is isArray isBigInt isBoolean isFunction isInstance isNil isNull isNumber
      isObject isString isSymbol isUndefined isoDate isoDateTime kind lazy literal lt lte mapOf match matchTag matcher matches
      maxLength minLength not nullable nullish omit optional otherwise parse partial pick port present record required rest schema select setOf some startsWith template text type
      url uuid validDate validate when withMessage withRule`,
    types:
      'AnyOf Built Captures Case Cases Checked Every Guard Infer IsCase Issue Narrow Nullable Optional Pattern RecordOf Schema SchemaOf Spread TagCases Validation',
  },
  'casewise/compile': { values: 'compile', types: '' },
  'casewise/contract': {
    values: 'ContractError contract fnTyper notary resolves sign',
    types: 'Resolves Sign Signed SignedGeneric',
  },
  'casewise/decode': {
    values:
      'convert decode decoder fromJson fromText transform trimmed tryDecode withDefault withFallback',
    types: 'Decoded Decoder DecoderOf',
  },
  'casewise/rules': { values: 'expects rules the', types: 'RuleFailure RuleSpec' },
  'casewise/json-schema': {
    values: 'annotate fromJsonSchema protoface toJsonSchema withJsonSchema',
    types: 'JsonSchemaPattern ProtofaceErrors',
  },
};

const names = (text) => text.split(/\s+/).filter(Boolean).sort();

test.each(Object.entries(PROMISED))(
  '%s exports what it promises, each with an example',
  async (entry, { values, types }) => {
    const declared = exportsOf(entry);
    expect(Object.keys(await import(entry)).sort()).toEqual(names(values));
    expect(declared.map(({ name }) => name).sort()).toEqual(names(`${values} ${types}`));
    expect(
      declared
        .filter(({ summary, examples }) => !summary || !examples.length)
        .map(({ name }) => name),
    ).toEqual([]);
  },
);

test('casewise/runtime keeps what published compiled code imports', async () => {
  expect(Object.keys(await import('casewise/runtime')).sort()).toEqual(
    names(`capture checkCondition checkFallback checkHandler fieldsOf handlerAt hasKey holds isArray isObject
      isPlainTag isThere keyOf keysOf pickCase propertiesOf readKey tagName unmatched`),
  );
});
