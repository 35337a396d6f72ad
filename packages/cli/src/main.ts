#!/usr/bin/env node
import { CommanderError } from 'commander'
import { WRONG_CALL } from './exit-codes.js'
import { reportLostOutput } from './output.js'
import { createProgram } from './program.js'
import { WrongCall } from './wrong-call.js'

process.stdout.on('error', reportLostOutput)

try {
  createProgram().parse()
} catch (error) {
  if (error instanceof WrongCall) console.error(`error: ${error.message}`)
  // Commander has printed its own message, or the help that was asked for.
  else if (!(error instanceof CommanderError)) throw error
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : WRONG_CALL
}
