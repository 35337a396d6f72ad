import type * as t from '@babel/types'
import type { AllowAsTag, Change } from '../../plan/vue2/decisions.js'
import { arrow, call, identifier, pure, self, statement, string } from '../../syntax/build.js'
import { isFunction, isMember } from '../../syntax/nodes.js'
import type { Action } from '../../generate/edit.js'
import type { Output } from '../../generate/output.js'
import { addParameter, declare, functionalOptions } from '../script.js'
import { emitLookup } from './h.js'

function allowAsTag({ fn, calling, hoisted }: AllowAsTag, out: Output): Action {
  const value = hoisted ? identifier(hoisted.name) : (fn as t.Expression)
  const allowed = call(out.runtime('functional'), value, calling === 'helper' ? undefined : string(calling))
  if (!hoisted) return { kind: 'wrap', node: fn, wrapper: pure(allowed) }
  const { scope } = hoisted
  // Only a name that the user wrote can be used before its line.
  if (scope.type === 'Program' && !(fn as t.FunctionDeclaration).id)
    return { kind: 'append', node: scope, statement: statement(allowed) }
  return isFunction(scope)
    ? { kind: 'declare', node: scope, statement: statement(allowed) }
    : { kind: 'prepend', node: scope, statement: statement(allowed) }
}

function shareH(callee: t.Expression, h: t.Expression, out: Output): Action {
  const receiver = isMember(callee) ? out.copy(callee.object as t.Expression) : undefined
  return { kind: 'wrap', node: callee, wrapper: call(out.runtime('withH'), h, callee, receiver) }
}

export function emitChange(change: Change, program: t.Program, out: Output): Action {
  switch (change.kind) {
    case 'add-parameter':
      return addParameter(change)
    case 'make-functional':
      return { kind: 'wrap', node: change.arrow, wrapper: functionalOptions(change) }
    case 'allow-as-tag':
      return allowAsTag(change, out)
    case 'name-export':
      return change
    case 'watch-h':
      return { kind: 'wrap', node: change.callee, wrapper: call(out.instance('watchH'), change.callee) }
    case 'share-h':
      return shareH(change.callee, emitLookup(change.lookup, out), out)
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
