import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import { compile } from 'casewise/compile';
import { contract, fnTyper, sign } from 'casewise/contract';
import { fromJsonSchema } from 'casewise/json-schema';
import * as z from 'zod';
import { samplePayloads } from '../../examples/webhook-samples.js';
import { shuffled, type Run, type Scenario } from '../scenario.js';

const add = (a: number, b: number): number => a + b;

const calling =
  (wrapped: typeof add): Run =>
  (n: number) =>
    wrapped(n, 1);

export const wrapped: Scenario = {
  name: 'a wrapped call',
  inputs: () => shuffled(1024, (random) => random),
  answer: (n: number) => n + 1,
  baseline: 'zod function',
  contenders: {
    'bare function': () => calling(add),
    'casewise contract': () => calling(contract([Number, Number], Number, add)),
    'casewise sign': () => calling(sign('number -> number -> number', add)),
    'casewise fnTyper': () => calling(fnTyper('n, n -> n', add)),
    'zod function': () =>
      calling(z.function({ input: [z.number(), z.number()], output: z.number() }).implement(add)),
  },
};

/** GitHub's webhook schema: hundreds of definitions under two levels of wide `oneOf`s. */
const webhookSchema = (): object => createRequire(import.meta.url)('@octokit/webhooks-schemas');

const inAjv = (): Run =>
  new Ajv({ strict: false, validateFormats: false }).compile(webhookSchema());

let reference: Run | undefined;
const answer: Run = (payload) => (reference ??= inAjv())(payload);

export const firstAnswer: Scenario = {
  name: 'large JSON Schema, first answer',
  inputs: () => samplePayloads().slice(0, 1),
  answer,
  baseline: 'Ajv',
  contenders: {
    'casewise fromJsonSchema': () => (payload) => fromJsonSchema(webhookSchema())(payload),
    'casewise compile(fromJsonSchema)': () => (payload) =>
      compile(fromJsonSchema(webhookSchema()))(payload),
    Ajv: () => (payload) => inAjv()(payload),
  },
};

export const laterAnswers: Scenario = {
  name: 'large JSON Schema, each value after it',
  inputs: samplePayloads,
  answer,
  baseline: 'Ajv',
  contenders: {
    'casewise fromJsonSchema': () => fromJsonSchema(webhookSchema()),
    'casewise compile(fromJsonSchema)': () => compile(fromJsonSchema(webhookSchema())),
    Ajv: inAjv,
  },
};
