import type { Change } from '../../plan/vue3/decisions.js'
import { assign, call, identifier, statement } from '../../syntax/build.js'
import type { Action } from '../../generate/edit.js'
import type { Output } from '../../generate/output.js'
import { addParameter, declare, functionalOptions } from '../script.js'
import { adapt } from './legacy.js'

export function emitChange(change: Change, out: Output): Action {
  switch (change.kind) {
    case 'add-parameter':
      return addParameter(change)
    case 'make-functional':
      return {
        kind: 'wrap',
        node: change.arrow,
        wrapper: call(out.vue3Runtime('legacyFunctional'), functionalOptions(change)),
      }
    case 'adapt':
      return { kind: 'wrap', node: change.node, wrapper: adapt(change.node, change.adapters, out) }
    case 'create-element':
      return { kind: 'replace', node: change.node, replacement: out.vue3Runtime('legacyH') }
    case 'render-parameter':
      return {
        kind: 'declare',
        node: change.fn,
        statement: statement(assign(identifier(change.name), out.vue3Runtime('legacyH'))),
      }
    case 'declare-legacy-h':
      return declare(change.fn, 'h', out.vue3Runtime('legacyH'))
  }
}
