import type * as t from '@babel/types'
import type { Change } from '../../plan/vue2/decisions.js'
import { arrow, call, identifier, self } from '../../syntax/build.js'
import type { Action } from '../edit.js'
import type { Output } from '../output.js'
import { addParameter, declare, functionalOptions } from '../script.js'
import { emitLookup } from './h.js'

export function emitChange(change: Change, program: t.Program, out: Output): Action {
  switch (change.kind) {
    case 'add-parameter':
      return addParameter(change)
    case 'make-functional':
      return { kind: 'wrap', node: change.arrow, wrapper: functionalOptions(change) }
    case 'declare-h':
      return declare(change.fn, change.name, emitLookup(change.lookup, out))
    case 'enclose': {
      const { node, name, lookup } = change
      return { kind: 'wrap', node, wrapper: call(arrow([identifier(name)], node), emitLookup(lookup, out)) }
    }
    case 'import-h':
      out.free(change.module, 'h')
      return { kind: 'provide', node: program }
    case 'declare-instance':
      return declare(change.fn, change.name, self())
  }
}
