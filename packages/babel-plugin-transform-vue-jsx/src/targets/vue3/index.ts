import type * as t from '@babel/types'
import { findRender } from '../../analyze/component.js'
import { findPlacement, onlyResult } from '../../analyze/escape.js'
import { createCaches } from '../../emit/cache.js'
import { call, identifier, member } from '../../emit/nodes.js'
import type { Target } from '../../emit/target.js'
import { OPEN, type Context } from './context.js'
import { emitNode } from './element.js'
import { carryScript } from './legacy/script.js'
import { Optimization } from './optimize.js'
import { pragmaOf } from './pragma.js'

function toExpression(dotted: string): t.Expression {
  const [head, ...keys] = dotted.split('.')
  return keys.reduce<t.Expression>((target, key) => member(target, key), identifier(head))
}

export const createVue3Target: Target = (file) => {
  const { unit, imports } = file
  const pragmaName = pragmaOf(unit)
  const pragma = pragmaName ? () => toExpression(pragmaName) : undefined
  const cacheOf = createCaches(unit, 'cache')
  const anchored = new Set<t.Node>()
  if (unit.settings.vue2Syntax) carryScript(file)

  return (root, site) => {
    const { path } = site
    const context: Context = { ...site, imports, pragma }
    const render = unit.settings.optimize && !pragma ? findRender(path) : undefined
    if (!render?.isSure || !findPlacement(path, render)) return emitNode(root, context, OPEN, true)
    const isAnchored = anchored.has(path.node) || onlyResult(unit.types, render.fn.node) === path.node
    const cache = cacheOf(render, (name) => call(imports.vue3Runtime('renderCache'), name))
    const optimization = new Optimization(context, render, cache, anchored)
    return emitNode(root, { ...context, optimization }, { exposure: isAnchored ? 'anchored' : 'loose' }, true)
  }
}
