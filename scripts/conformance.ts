/** Runs the official JSON Schema Test Suite: `npm run conformance -- DIR`. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../src/compile/index.js';
import { validate } from '../src/index.js';
import { fromJsonSchema } from '../src/json-schema/index.js';

interface Group {
  description: string;
  schema: unknown;
  tests: { description: string; data: unknown; valid: boolean }[];
}

const DRAFTS = [
  ['draft4', 'draft-04'],
  ['draft6', 'draft-06'],
  ['draft7', 'draft-07'],
  ['draft2019-09', 'draft-2019-09'],
  ['draft2020-12', 'draft-2020-12'],
] as const;

const suite = process.argv[2];
if (!suite || !existsSync(join(suite, 'tests'))) {
  console.error(
    'Usage: npm run conformance -- DIR, where DIR holds the suite\'s "tests" and "remotes"',
  );
  process.exit(2);
}

const read = (path: string): unknown => JSON.parse(readFileSync(path, 'utf8'));
const jsonFiles = (folder: string, recursive: boolean): string[] =>
  readdirSync(folder, { recursive, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));

const schemas: Record<string, unknown> = {};
for (const name of jsonFiles(join(suite, 'remotes'), true)) {
  schemas[`http://localhost:1234/${name.replaceAll('\\', '/')}`] = read(
    join(suite, 'remotes', name),
  );
}

for (const [folder, draft] of DRAFTS) {
  const count = { right: 0, refused: 0, wrong: 0 };
  for (const file of jsonFiles(join(suite, 'tests', folder), false)) {
    for (const { description, schema, tests } of read(
      join(suite, 'tests', folder, file),
    ) as Group[]) {
      const report = (problem: string): void => {
        console.error(`${folder}/${file}: ${description}: ${problem}`);
      };
      let pattern;
      try {
        pattern = fromJsonSchema(schema, { draft, schemas });
      } catch (error) {
        count.refused += tests.length;
        report(String(error));
        continue;
      }
      const compiled = compile(pattern);
      for (const test of tests) {
        const answers = [pattern(test.data), compiled(test.data), validate(pattern, test.data).ok];
        const right = answers.every((answer) => answer === test.valid);
        count[right ? 'right' : 'wrong']++;
        if (!right) report(test.description);
      }
    }
  }
  const total = count.right + count.refused + count.wrong;
  console.log(
    `${draft}: ${count.right} of ${total} right, ${count.refused} refused, ${count.wrong} wrong`,
  );
  if (count.right < total || !total) process.exitCode = 1;
}
