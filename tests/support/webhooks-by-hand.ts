/* eslint-disable @typescript-eslint/no-explicit-any -- this is the code that patterns replace */
import type { Routed } from '../../examples/route-webhook.js';

const isText = (value: unknown) => typeof value === 'string';
const firstText = (...values: unknown[]) => values.find(isText);
const routed = (route: string, summary: string): Routed => ({ route, summary });

function routeCode({ ref, ref_type, deleted, commits, repository, action, release }: any) {
  const repo = repository?.full_name;
  if (isText(ref)) {
    const name = deleted === true && /^refs\/.+?\/(.+)$/.exec(ref)?.[1];
    if (name && isText(repo)) return routed('ref deleted', `${name} in ${repo}`);
    if (ref.startsWith('refs/tags/') && Array.isArray(commits) && isText(repo))
      return routed('tag pushed', `${ref.slice(10)} in ${repo}`);
    if (
      ref.startsWith('refs/heads/') &&
      Array.isArray(commits) &&
      isText(commits.at(-1)?.message)
    ) {
      const title = commits.at(-1).message.split('\n')[0];
      return routed(
        'commits pushed',
        `${commits.length} to ${ref.slice(11)}, ending with "${title}"`,
      );
    }
    if (isText(ref_type)) return routed('branch or tag', `${ref_type} ${ref}`);
  }
  if (isText(action) && isText(release?.tag_name))
    return routed('release', `${release.tag_name} ${action}`);
}

function routeConversation({ action, pull_request: pull, comment, issue, discussion }: any) {
  if (isText(pull?.title)) {
    if (['opened', 'reopened', 'ready_for_review'].includes(action) && pull.draft === false)
      return routed('review wanted', `"${pull.title}"`);
    if (action === 'closed' && typeof pull.merged === 'boolean')
      return routed(
        'pull request closed',
        `"${pull.title}", ${pull.merged ? 'merged' : 'not merged'}`,
      );
  }
  if (action === 'created' && isText(comment?.body) && isText(comment.user?.login))
    return routed('new comment', `${comment.user.login}: ${comment.body}`);
  if (action === 'opened' && isText(issue?.title) && Array.isArray(issue.labels)) {
    const names = issue.labels.map((label: any) => label?.name);
    if (names.every(isText))
      return routed('issue opened', `"${issue.title}" [${names.join(', ')}]`);
  }
  const title = firstText(pull?.title, issue?.title, discussion?.title);
  if (isText(action) && isText(title)) return routed('thread changed', `"${title}" ${action}`);
}

function routeAutomation(payload: any) {
  const { action, deployment, check_run, check_suite, workflow_job, workflow_run } = payload;
  const failed = workflow_job?.steps?.find((step: any) => step.conclusion === 'failure');
  if (isText(failed?.name)) return routed('job failed', `at the step "${failed.name}"`);
  if (isText(deployment?.environment)) return routed('deployment', `to ${deployment.environment}`);
  const status = firstText(
    check_run?.status,
    check_suite?.status,
    workflow_job?.status,
    workflow_run?.status,
    isText(payload.sha) && payload.state,
  );
  if (isText(status)) return routed('checks', status);
  if (isText(action) && (payload.alert || payload.security_advisory))
    return routed('security alert', action);
}

function routeAdministration(payload: any) {
  const { action, label, project, project_column, milestone, installation, rule, forkee } = payload;
  if (isText(action)) {
    const name = firstText(label?.name, project?.name, project_column?.name, milestone?.title);
    if (isText(name)) return routed('planning', `"${name}" ${action}`);
    if (payload.project_card || payload.projects_v2_item)
      return routed('planning', `a card ${action}`);
    const { member, membership, blocked_user, team } = payload;
    const who = firstText(member?.login, membership?.user?.login, blocked_user?.login, team?.name);
    if (isText(who)) return routed('people', `${who} ${action}`);
    if (isText(installation?.account?.login))
      return routed('app installation', `${action} for ${installation.account.login}`);
    if (isText(rule?.name)) return routed('branch rule', `${rule.name} ${action}`);
  }
  if (isText(forkee?.full_name)) return routed('fork', forkee.full_name);
}

/** The routing of examples/route-webhook.ts in plain `if` statements. */
export function routeByHand(given: any): Routed {
  const payload = given ?? {};
  const { action, sender } = payload;
  return (
    routeCode(payload) ??
    routeConversation(payload) ??
    routeAutomation(payload) ??
    routeAdministration(payload) ??
    (isText(action) && isText(sender?.login)
      ? routed('other action', `${action} by ${sender.login}`)
      : routed('unrouted', 'no case has an interest in it'))
  );
}
