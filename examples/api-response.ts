/** Fetches good, error and malformed replies from a server of its own: `npx tsx examples/api-response.ts`. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  bind,
  email,
  every,
  gte,
  integer,
  match,
  optional,
  otherwise,
  parse,
  schema,
  validate,
  ValidationError,
} from 'casewise';

const REPLIES: Record<string, [status: number, body: unknown]> = {
  '/orders/1': [
    200,
    {
      customer: 'ada@example.com',
      items: [
        { name: 'tea', price: 4 },
        { name: 'scone', price: 3 },
      ],
    },
  ],
  '/orders/2': [404, { error: { message: 'No such order', code: 4041 } }],
  '/orders/3': [
    200,
    { customer: 'ada at example.com', items: [{ name: 'tea', price: '4' }, { price: -1 }] },
  ],
};

const server = createServer((request, response) => {
  const [status, body] = REPLIES[request.url ?? ''] ?? [500, null];
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = parse({ port: Number }, server.address());

const item = { name: String, price: gte(0) };
const order = schema({ customer: email, items: every(item) });

async function describeReply(path: string): Promise<string> {
  const response = await fetch(`http://127.0.0.1:${port}${path}`);
  const body: unknown = await response.json();
  return match({ status: response.status, body })(
    [
      {
        status: 200,
        body: { customer: email, items: [bind('first', item), ...bind('others', item)] },
      },
      ({ body }, { first, others }) =>
        `${body.customer} ordered ${first.name} and ${others.length} more`,
    ],
    [
      { status: gte(400), body: { error: { message: String, code: optional(integer) } } },
      ({ status, body: { error } }) => `failed with ${status}: ${error.message}`,
    ],
    otherwise(() => {
      const result = validate(order, body);
      return result.ok
        ? 'an empty order'
        : `malformed\n${new ValidationError(result.issues).message}`;
    }),
  );
}

try {
  for (const path of Object.keys(REPLIES)) {
    console.log(`${path}: ${(await describeReply(path)).replaceAll('\n', '\n  ')}`);
  }
} finally {
  server.close();
  server.closeAllConnections();
}
