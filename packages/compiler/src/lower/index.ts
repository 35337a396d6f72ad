import type * as t from '@babel/types'
import type { Value } from '../ir/index.js'
import type { Settings } from '../options.js'
import { isFunction, unwrap, type Call, type Jsx } from '../syntax/nodes.js'
import { resolve } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'
import type { Context } from './context.js'
import { lowerElement } from './element.js'
import { ValueLowering } from './value.js'

/**
 * The IR of an expression, and of all the JSX in it. It refuses nothing: the IR keeps the spelling for `check/`.
 * `isDeclared` knows the variables that other tools have made or renamed.
 */
export function lower(
  site: t.Expression,
  tree: Tree,
  settings: Settings,
  isDeclared: (name: string) => boolean = () => false,
): Value {
  function contextAt(jsx: Jsx): Context {
    const scope = tree.scopeOf(jsx)
    const variable = (name: string): string | undefined =>
      scope.lookup(name)?.identifier.name ?? (tree.ambient.has(name) || isDeclared(name) ? name : undefined)
    return { settings, variable, value: (node) => values.lower(node) }
  }

  function helperOf(call: Call): t.Function | undefined {
    const target = unwrap(call.callee).type === 'Identifier' ? resolve(call.callee, tree) : undefined
    return target && isFunction(target) ? target : undefined
  }

  const values: ValueLowering = new ValueLowering({ lowerRoot: (jsx) => lowerElement(jsx, contextAt(jsx)), helperOf })
  return values.lower(site)
}
