import { member, variable } from '../../plan/build.js'
import type { File, TargetPlanner } from '../../plan/context.js'
import { vue3 } from '../../plan/helpers.js'
import { planNode, planRoot } from './element.js'

export { generator } from './generate.js'

export function createPlanner({ pragma }: File): TargetPlanner {
  const [head, ...keys] = pragma?.split('.') ?? []
  const h = head ? keys.reduce(member, variable(head)) : vue3('createVNode')
  return { factoryOf: () => ({ h, instance: () => undefined }), planRoot, planNode }
}
