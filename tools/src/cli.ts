#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { runMigration } from './migrate/command.js';

const USAGE =
  'Usage: casewise-tools migrate [PATH...] [--dry-run] [--project tsconfig.json] [--no-types]';

const HELP = `${USAGE}

Rewrites ts-pattern code as casewise, in place, and has the project's compiler check the result. A PATH
is a file or a folder, by default the current one; node_modules and what git ignores are skipped. What
cannot be converted faithfully is left whole, and listed.

  --dry-run       print a diff, and change nothing
  --project FILE  use this tsconfig.json, rather than the one that each file has
  --no-types      convert only what the syntax alone shows to be safe
  -h, --help      print this

The exit code is 0 on success, 1 if a file was skipped, and 2 for a wrong command line.`;

const OPTIONS = {
  'dry-run': { type: 'boolean' },
  project: { type: 'string' },
  'no-types': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function wrongUsage(problem: string): number {
  console.error(`casewise-tools: ${problem}\n${USAGE}`);
  return 2;
}

function main(): number {
  let parsed;
  try {
    parsed = parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return wrongUsage((error as Error).message.replace(/\. .*/, ''));
  }
  if (parsed.values.help) {
    console.log(HELP);
    return 0;
  }
  const [command, ...paths] = parsed.positionals;
  if (command !== 'migrate')
    return wrongUsage(command ? `unknown command "${command}"` : 'expected a command');
  const { 'dry-run': isDryRun = false, 'no-types': isUntyped, project } = parsed.values;
  if (project && isUntyped) return wrongUsage('--project is of no use with --no-types');
  if (project !== undefined && !existsSync(project)) return wrongUsage(`there is no ${project}`);
  return runMigration(paths.length ? paths : ['.'], { isDryRun, usesTypes: !isUntyped, project });
}

process.exitCode = main();
