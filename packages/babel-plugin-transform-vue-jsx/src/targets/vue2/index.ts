import type * as t from '@babel/types'
import { findRender, type Render } from '../../analyze/component.js'
import { findPlacement } from '../../analyze/escape.js'
import { convertFunctional } from '../../emit/functional.js'
import { call, constant, self } from '../../emit/nodes.js'
import type { Target } from '../../emit/target.js'
import { emitNode } from './element.js'
import { HInjector } from './h.js'
import { Optimization } from './optimize.js'

export const createVue2Target: Target = (file) => {
  const { unit, imports } = file
  const injector = new HInjector(file)
  const optimizers = new Map<t.Node, string>()
  convertFunctional(file, (options) => options)

  function optimizerOf({ fn, setup }: Render, h: () => t.Expression): string {
    let name = optimizers.get(fn.node)
    if (!name) {
      optimizers.set(fn.node, (name = unit.program.scope.generateUid('make')))
      const instance = setup ? call(imports.instance('currentInstance'), injector.hint()) : self()
      unit.declare(fn, constant(name, call(imports.runtime('optimizer'), h(), instance)))
    }
    return name
  }

  return (root, site) => {
    const context = { ...site, imports, h: injector.at(site.path) }
    const render = unit.settings.optimize ? findRender(site.path) : undefined
    const renderH = render && injector.sharedWith(site.path, render.fn)
    if (!render || !renderH) return emitNode(root, context, 'open')
    const placement = findPlacement(site.path, render)
    const optimization = new Optimization(
      context,
      render,
      () => optimizerOf(render, renderH),
      context.h,
      !!placement?.repeats,
    )
    return emitNode(root, { ...context, optimization }, !placement ? 'open' : placement.mayBeRoot ? 'root' : 'branch')
  }
}
