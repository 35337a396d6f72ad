#!/usr/bin/env node
import { CommanderError } from 'commander'
import { createProgram } from './program.js'
import { WrongCall } from './wrong-call.js'

const WRONG_CALL = 2

// A reader such as `head` may leave before all is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  createProgram().parse()
} catch (error) {
  if (error instanceof WrongCall) console.error(`error: ${error.message}`)
  // Commander has printed its own message, or the help that was asked for.
  else if (!(error instanceof CommanderError)) throw error
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : WRONG_CALL
}
