import type * as t from '@babel/types'
import type { Value } from '../ir/index.js'
import type { SourceSettings } from '../options.js'
import { isFunction, unwrap, type Call } from '../syntax/nodes.js'
import { definitionOf } from '../syntax/origin.js'
import type { Scope } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { lowerElement } from './element.js'
import { isOnlyComponent } from './tag.js'
import { ValueLowering } from './value.js'

/**
 * The IR of an expression, and of all the JSX in it. It refuses nothing: the IR keeps the spelling for `check/`.
 * `isDeclared` knows the variables that other tools have made or renamed.
 */
export function lower(
  site: t.Expression,
  tree: Tree,
  settings: SourceSettings,
  isDeclared: (name: string) => boolean = () => false,
): Value {
  function helperOf({ callee }: Call, scope: Scope): t.Function | undefined {
    const name = unwrap(callee)
    const binding = name.type === 'Identifier' ? scope.lookup(name.name) : undefined
    const definition = binding && definitionOf(binding, tree)
    return definition && isFunction(definition) ? definition : undefined
  }

  function loweringIn(scope: Scope): ValueLowering {
    return new ValueLowering({
      helperOf: (call) => helperOf(call, scope),
      lowerRoot(jsx) {
        const own = tree.scopeOf(jsx)
        const values = loweringIn(own)
        const variable = (name: string): string | undefined =>
          own.lookup(name)?.identifier.name ?? (tree.ambient.has(name) || isDeclared(name) ? name : undefined)
        const isConstant = (name: string): boolean => ['const', 'import'].includes(own.lookup(name)?.kind ?? '')
        const hasOtherUse = (name: string): boolean => {
          const binding = own.lookup(name)
          return !!binding && !isOnlyComponent(binding, tree)
        }
        return lowerElement(jsx, { settings, variable, isConstant, hasOtherUse, value: (node) => values.lower(node) })
      },
    })
  }

  return loweringIn(tree.scopeOf(site)).lower(site)
}
