import type { TargetGenerator } from '../generate/generator.js'
import type { Target } from '../options.js'
import type { File, TargetPlanner } from '../plan/context.js'
import * as vue2 from './vue2/index.js'
import * as vue3 from './vue3/index.js'

export const TARGETS: Record<Target, { createPlanner: (file: File) => TargetPlanner; generator: TargetGenerator }> = {
  vue2,
  vue3,
}

/** Vapor is chosen for a component, in a file whose target is Vue 3. Its plans have no node that needs a generator of its own. */
export { createPlanner as createVaporPlanner } from './vapor/index.js'
