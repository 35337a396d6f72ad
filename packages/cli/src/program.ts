// The commands and their arguments.
import { Command, InvalidArgumentError, Option } from 'commander'
import { PLUGINS } from '@hewn/migrate/from/index'
import manifest from '../package.json'
import { check } from './check.js'
import { migrate } from './migrate.js'

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.')
  return Number(text)
}

function addCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[paths...]', 'files, folders and globs; one that starts with ! is left out', ['.'])
    .option('--options <json or file>', "the compiler's options: JSON, or a file that exports them")
    .addOption(new Option('--format <format>', 'how to print the findings').choices(['text', 'json']).default('text'))
    .option('--max-warnings <count>', 'exit with 1 past this many warnings', parseCount)
}

export function createProgram(): Command {
  const program = new Command('hewn').description(manifest.description).version(manifest.version).exitOverride()
  addCommand(program, 'check', 'report every error and warning')
    .addOption(new Option('--from <plugin>', 'also what Hewn compiles differently').choices(Object.keys(PLUGINS)))
    .addOption(new Option('--to <target>', 'also what will not carry over').choices(['vue3']))
    .addOption(new Option('--vue <version>', 'the Vue to check for, in place of the installed one').choices(['2', '3']))
    .option('--vue2-syntax', 'on Vue 3, read the source as Vue 2 JSX')
    .action(check)
  addCommand(program, 'migrate', 'print the diff from Vue 2 JSX to Vue 3 JSX')
    .option('--write', 'apply it')
    .action(migrate)
  return program
}
