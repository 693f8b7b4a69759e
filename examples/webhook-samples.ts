import { createRequire } from 'node:module';
import { every, parse } from 'casewise';

/** The example payloads that the contributors of @octokit/webhooks-examples have collected. */
export const samplePayloads = (): unknown[] =>
  parse(
    every({ examples: Array }),
    createRequire(import.meta.url)('@octokit/webhooks-examples'),
  ).flatMap(({ examples }) => examples);
