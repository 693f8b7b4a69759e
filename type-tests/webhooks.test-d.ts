import type { WebhookEvent } from '@octokit/webhooks-types';
import { _, anyOf, bind, is, match, some } from 'casewise';
import { expectType } from 'tsd';

declare const event: WebhookEvent;

match.exhaustive(event)(
  [
    {
      action: 'closed',
      pull_request: { merged: true, base: { repo: { owner: { login: bind('owner') } } } },
    },
    ({ pull_request }, { owner }) => (
      expectType<true>(pull_request.merged),
      expectType<string>(owner)
    ),
  ],
  is(
    { action: anyOf('opened', 'reopened'), issue: { labels: some({ name: 'bug' }) } },
    ({ issue }) => expectType<number>(issue.number),
  ),
  [
    { ref: String, commits: [bind('first'), ..._] },
    (_push, { first }) => expectType<string>(first.message),
  ],
  [
    { workflow_run: { conclusion: 'failure' } },
    ({ workflow_run }) => expectType<'failure'>(workflow_run.conclusion),
  ],
  [_, () => 0],
);
