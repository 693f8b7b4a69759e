import { _, anyOf, match, matcher, some } from 'casewise';
import { compile } from 'casewise/compile';
import { match as tsMatch, P } from 'ts-pattern';
import { samplePayloads } from '../../examples/webhook-samples.js';
import type { Run, Scenario } from '../scenario.js';

const byHand: Run = (p) => {
  if (p.deleted === true && typeof p.ref === 'string') return 'ref deleted';
  if (typeof p.ref === 'string' && Array.isArray(p.commits)) return 'push';
  if ((p.action === 'opened' || p.action === 'reopened') && p.pull_request?.draft === false)
    return 'review';
  if (p.action === 'closed' && typeof p.pull_request?.merged === 'boolean') return 'closed';
  if (p.action === 'created' && typeof p.comment?.user?.login === 'string') return 'comment';
  if (p.action === 'opened' && typeof p.issue?.title === 'string') return 'issue';
  if (p.workflow_job?.steps?.some((step: { conclusion: unknown }) => step.conclusion === 'failure'))
    return 'failed';
  if (p.action === 'published' && typeof p.release?.tag_name === 'string') return 'release';
  return 'other';
};

const router = () =>
  matcher()(
    [{ deleted: true, ref: String }, () => 'ref deleted'],
    [{ ref: String, commits: Array }, () => 'push'],
    [{ action: anyOf('opened', 'reopened'), pull_request: { draft: false } }, () => 'review'],
    [{ action: 'closed', pull_request: { merged: Boolean } }, () => 'closed'],
    [{ action: 'created', comment: { user: { login: String } } }, () => 'comment'],
    [{ action: 'opened', issue: { title: String } }, () => 'issue'],
    [{ workflow_job: { steps: some({ conclusion: 'failure' }) } }, () => 'failed'],
    [{ action: 'published', release: { tag_name: String } }, () => 'release'],
    [_, () => 'other'],
  );

export const webhooks: Scenario = {
  name: 'routing 329 real webhooks',
  inputs: samplePayloads,
  answer: byHand,
  baseline: 'by hand',
  compiled: ['casewise match'],
  contenders: {
    'by hand': () => byHand,
    'casewise compile(matcher)': () => compile(router()),
    'casewise matcher': router,
    'casewise match': () => (payload: unknown) =>
      match(payload)(
        [{ deleted: true, ref: String }, () => 'ref deleted'],
        [{ ref: String, commits: Array }, () => 'push'],
        [{ action: anyOf('opened', 'reopened'), pull_request: { draft: false } }, () => 'review'],
        [{ action: 'closed', pull_request: { merged: Boolean } }, () => 'closed'],
        [{ action: 'created', comment: { user: { login: String } } }, () => 'comment'],
        [{ action: 'opened', issue: { title: String } }, () => 'issue'],
        [{ workflow_job: { steps: some({ conclusion: 'failure' }) } }, () => 'failed'],
        [{ action: 'published', release: { tag_name: String } }, () => 'release'],
        [_, () => 'other'],
      ),
    'ts-pattern': () => (payload: unknown) =>
      tsMatch(payload)
        .with({ deleted: true, ref: P.string }, () => 'ref deleted')
        .with({ ref: P.string, commits: P.array() }, () => 'push')
        .with(
          { action: P.union('opened', 'reopened'), pull_request: { draft: false } },
          () => 'review',
        )
        .with({ action: 'closed', pull_request: { merged: P.boolean } }, () => 'closed')
        .with({ action: 'created', comment: { user: { login: P.string } } }, () => 'comment')
        .with({ action: 'opened', issue: { title: P.string } }, () => 'issue')
        .with(
          { workflow_job: { steps: P.array({ conclusion: P._ }) } },
          ({ workflow_job: job }) => job.steps.some((step) => step.conclusion === 'failure'),
          () => 'failed',
        )
        .with({ action: 'published', release: { tag_name: P.string } }, () => 'release')
        .otherwise(() => 'other'),
  },
};
