/* eslint-disable @typescript-eslint/no-explicit-any -- this is the code that patterns replace */
import type { Routed } from '../../examples/route-webhook.js';

const isText = (value: unknown) => typeof value === 'string';

/** The routing of examples/route-webhook.ts in plain `if` statements. */
export function routeByHand(payload: any): Routed {
  const {
    ref,
    action,
    commits,
    pull_request: pull,
    comment,
    issue,
    release,
    sender,
  } = payload ?? {};
  const repo = payload?.repository?.full_name;
  if (isText(ref)) {
    const name = payload.deleted === true && /^refs\/.+?\/(.+)$/.exec(ref)?.[1];
    if (name && isText(repo)) return { route: 'ref deleted', summary: `${name} in ${repo}` };
    if (ref.startsWith('refs/tags/') && Array.isArray(commits) && isText(repo)) {
      return { route: 'tag pushed', summary: `${ref.slice(10)} in ${repo}` };
    }
    if (
      ref.startsWith('refs/heads/') &&
      Array.isArray(commits) &&
      isText(commits.at(-1)?.message)
    ) {
      const title = commits.at(-1).message.split('\n')[0];
      return {
        route: 'commits pushed',
        summary: `${commits.length} to ${ref.slice(11)}, ending with "${title}"`,
      };
    }
  }
  if (typeof pull?.number === 'number') {
    const opened = action === 'opened' || action === 'reopened' || action === 'ready_for_review';
    if (opened && pull.draft === false && isText(pull.title) && isText(pull.user?.login)) {
      return {
        route: 'review wanted',
        summary: `#${pull.number} "${pull.title}" by ${pull.user.login}`,
      };
    }
    if (action === 'closed' && typeof pull.merged === 'boolean') {
      return {
        route: 'pull request closed',
        summary: `#${pull.number}, ${pull.merged ? 'merged' : 'not merged'}`,
      };
    }
  }
  if (action === 'created' && isText(comment?.body) && isText(comment.user?.login)) {
    return { route: 'new comment', summary: `${comment.user.login}: ${comment.body}` };
  }
  if (action === 'opened' && isText(issue?.title) && Array.isArray(issue.labels)) {
    const names = issue.labels.map((label: any) => label?.name);
    if (names.every(isText))
      return { route: 'issue opened', summary: `"${issue.title}" [${names.join(', ')}]` };
  }
  const failed = payload?.workflow_job?.steps?.find((step: any) => step.conclusion === 'failure');
  if (isText(failed?.name)) return { route: 'job failed', summary: `at the step "${failed.name}"` };
  if (action === 'published' && isText(release?.tag_name) && isText(repo)) {
    return { route: 'release', summary: `${release.tag_name} of ${repo}` };
  }
  if (isText(action) && isText(sender?.login)) {
    return { route: 'other action', summary: `${action} by ${sender.login}` };
  }
  return { route: 'unrouted', summary: 'no case has an interest in it' };
}
