import { _, anyOf, bind, is, match, some, template } from 'casewise';

export interface Routed {
  route: string;
  summary: string;
}

const repository = { full_name: bind('repo', String) };

/** Says what a GitHub webhook payload is about, from its shape alone. */
export const routeWebhook = (payload: unknown): Routed =>
  match(payload)(
    [
      { ref: template('refs/{_kind}/{name}'), deleted: true, repository },
      (_push, { name, repo }) => ({ route: 'ref deleted', summary: `${name} in ${repo}` }),
    ],
    [
      { ref: template('refs/tags/{tag}'), commits: Array, repository },
      (_push, { tag, repo }) => ({ route: 'tag pushed', summary: `${tag} in ${repo}` }),
    ],
    [
      {
        ref: template('refs/heads/{branch}'),
        commits: [...bind('earlier'), { message: bind('message', String) }],
      },
      (_push, { branch, earlier, message }) => ({
        route: 'commits pushed',
        summary: `${earlier.length + 1} to ${branch}, ending with "${message.split('\n')[0]}"`,
      }),
    ],
    [
      {
        action: anyOf('opened', 'reopened', 'ready_for_review'),
        pull_request: { number: Number, title: String, draft: false, user: { login: String } },
      },
      ({ pull_request: { number, title, user } }) => ({
        route: 'review wanted',
        summary: `#${number} "${title}" by ${user.login}`,
      }),
    ],
    [
      { action: 'closed', pull_request: { number: Number, merged: Boolean } },
      ({ pull_request: { number, merged } }) => ({
        route: 'pull request closed',
        summary: `#${number}, ${merged ? 'merged' : 'not merged'}`,
      }),
    ],
    [
      { action: 'created', comment: { body: String, user: { login: bind('author', String) } } },
      ({ comment }, { author }) => ({
        route: 'new comment',
        summary: `${author}: ${comment.body}`,
      }),
    ],
    is(
      { action: 'opened', issue: { title: String, labels: [...bind('labels', { name: String })] } },
      ({ issue }, { labels }) => ({
        route: 'issue opened',
        summary: `"${issue.title}" [${labels.map(({ name }) => name).join(', ')}]`,
      }),
    ),
    [
      { workflow_job: { steps: some({ conclusion: 'failure', name: bind('step', String) }) } },
      (_job, { step }) => ({ route: 'job failed', summary: `at the step "${step}"` }),
    ],
    [
      { action: 'published', release: { tag_name: String }, repository },
      ({ release }, { repo }) => ({ route: 'release', summary: `${release.tag_name} of ${repo}` }),
    ],
    [
      { action: String, sender: { login: String } },
      ({ action, sender }) => ({ route: 'other action', summary: `${action} by ${sender.login}` }),
    ],
    [_, () => ({ route: 'unrouted', summary: 'no case has an interest in it' })],
  );
