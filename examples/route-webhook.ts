import { allOf, anyOf, bind, is, match, otherwise, some, template } from 'casewise';

export interface Routed {
  route: string;
  summary: string;
}

const routed = (route: string, summary: string): Routed => ({ route, summary });

const repository = { full_name: bind('repo', String) };
const titled = { title: bind('title', String) };
const named = { name: bind('name', String) };
const user = { login: bind('login', String) };
const run = { status: bind('status', String) };
const acted = { action: String };

/** Says what a GitHub webhook payload is about, from its shape alone. The first case that fits wins. */
export const routeWebhook = (payload: unknown): Routed =>
  match(payload)(
    // Code
    [
      { ref: template('refs/{_kind}/{name}'), deleted: true, repository },
      (_push, { name, repo }) => routed('ref deleted', `${name} in ${repo}`),
    ],
    [
      { ref: template('refs/tags/{tag}'), commits: Array, repository },
      (_push, { tag, repo }) => routed('tag pushed', `${tag} in ${repo}`),
    ],
    [
      {
        ref: template('refs/heads/{branch}'),
        commits: [...bind('earlier'), { message: bind('message', String) }],
      },
      (_push, { branch, earlier, message }) =>
        routed(
          'commits pushed',
          `${earlier.length + 1} to ${branch}, ending with "${message.split('\n')[0]}"`,
        ),
    ],
    [
      { ref: String, ref_type: String },
      ({ ref, ref_type }) => routed('branch or tag', `${ref_type} ${ref}`),
    ],
    [
      { ...acted, release: { tag_name: String } },
      ({ action, release }) => routed('release', `${release.tag_name} ${action}`),
    ],

    // Conversations
    [
      {
        action: anyOf('opened', 'reopened', 'ready_for_review'),
        pull_request: { ...titled, draft: false },
      },
      (_pull, { title }) => routed('review wanted', `"${title}"`),
    ],
    [
      { action: 'closed', pull_request: { ...titled, merged: Boolean } },
      ({ pull_request: { merged } }, { title }) =>
        routed('pull request closed', `"${title}", ${merged ? 'merged' : 'not merged'}`),
    ],
    [
      { action: 'created', comment: { body: String, user } },
      ({ comment }, { login }) => routed('new comment', `${login}: ${comment.body}`),
    ],
    is(
      { action: 'opened', issue: { ...titled, labels: [...bind('labels', { name: String })] } },
      (_issue, { title, labels }) =>
        routed('issue opened', `"${title}" [${labels.map(({ name }) => name).join(', ')}]`),
    ),
    [
      allOf(acted, anyOf({ pull_request: titled }, { issue: titled }, { discussion: titled })),
      ({ action }, { title }) => routed('thread changed', `"${title}" ${action}`),
    ],

    // Automation
    [
      { workflow_job: { steps: some({ ...named, conclusion: 'failure' }) } },
      (_job, { name }) => routed('job failed', `at the step "${name}"`),
    ],
    [
      { deployment: { environment: String } },
      ({ deployment }) => routed('deployment', `to ${deployment.environment}`),
    ],
    [
      anyOf({ check_run: run }, { check_suite: run }, { workflow_job: run }, { workflow_run: run }),
      (_check, { status }) => routed('checks', status),
    ],
    [{ sha: String, state: String }, ({ state }) => routed('checks', state)],
    [
      allOf(acted, anyOf({ alert: Object }, { security_advisory: Object })),
      ({ action }) => routed('security alert', action),
    ],

    // Planning and administration
    [
      allOf(
        acted,
        anyOf(
          { label: named },
          { project: named },
          { project_column: named },
          { milestone: { title: bind('name', String) } },
        ),
      ),
      ({ action }, { name }) => routed('planning', `"${name}" ${action}`),
    ],
    [
      allOf(acted, anyOf({ project_card: Object }, { projects_v2_item: Object })),
      ({ action }) => routed('planning', `a card ${action}`),
    ],
    [
      allOf(
        acted,
        anyOf({ member: user }, { membership: { user } }, { blocked_user: user }, { team: named }),
      ),
      ({ action }, { login, name }) => routed('people', `${login ?? name} ${action}`),
    ],
    [
      { ...acted, installation: { account: user } },
      ({ action }, { login }) => routed('app installation', `${action} for ${login}`),
    ],
    [
      { ...acted, rule: named },
      ({ action }, { name }) => routed('branch rule', `${name} ${action}`),
    ],
    [{ forkee: repository }, (_fork, { repo }) => routed('fork', repo)],

    [
      { ...acted, sender: user },
      ({ action }, { login }) => routed('other action', `${action} by ${login}`),
    ],
    otherwise(() => routed('unrouted', 'no case has an interest in it')),
  );
