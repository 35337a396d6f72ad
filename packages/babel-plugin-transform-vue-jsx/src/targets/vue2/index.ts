import { findRender } from '../../analyze/component.js'
import { findPlacement } from '../../analyze/escape.js'
import { createCaches } from '../../emit/cache.js'
import { convertFunctional } from '../../emit/functional.js'
import { call, self } from '../../emit/nodes.js'
import type { Target } from '../../emit/target.js'
import { emitNode } from './element.js'
import { HInjector } from './h.js'
import { Optimization } from './optimize.js'

export const createVue2Target: Target = (file) => {
  const { unit, imports } = file
  const injector = new HInjector(file)
  const cacheOf = createCaches(unit, 'make')
  convertFunctional(file, (options) => options)

  return (root, site) => {
    const context = { ...site, imports, h: injector.at(site.path) }
    const render = unit.settings.optimize ? findRender(site.path) : undefined
    const renderH = render && injector.sharedWith(site.path, render.fn)
    if (!render || !renderH) return emitNode(root, context, 'open')
    const placement = findPlacement(site.path, render)
    const cache = cacheOf(render, (name) => {
      const instance = render.setup ? call(imports.instance('currentInstance'), injector.hint()) : self()
      return call(imports.runtime('optimizer'), renderH(), instance, name)
    })
    const optimization = new Optimization(context, render, cache, context.h, !!placement?.repeats)
    return emitNode(root, { ...context, optimization }, !placement ? 'open' : placement.mayBeRoot ? 'root' : 'hidden')
  }
}
