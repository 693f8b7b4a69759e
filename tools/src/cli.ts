#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { runMigration } from './migrate/command.js';

const USAGE = 'Usage: casewise-tools migrate PATH... [--dry-run]';

const HELP = `${USAGE}

Rewrites ts-pattern code as casewise, in place. A PATH is a JavaScript or TypeScript file, or a folder
of them; node_modules is skipped. What cannot be converted faithfully is left whole, and listed.

  --dry-run   print a diff, and change nothing
  -h, --help  print this

The exit code is 0 on success, 1 if a file was skipped, and 2 for a wrong command line.`;

const OPTIONS = { 'dry-run': { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const;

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
  return paths.length
    ? runMigration(paths, !!parsed.values['dry-run'])
    : wrongUsage('expected a path');
}

process.exitCode = main();
