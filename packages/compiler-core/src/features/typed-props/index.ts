// The option `resolveType`: declares a component's props and events from the types of its `setup`.
import type { Feature, File } from '../../plan/context.js'
import { withoutAttrs } from './attrs.js'
import { findDefinitions } from './find.js'
import { planOptions } from './plan.js'
import type { TypeProject } from './project.js'
import { readTypes } from './read.js'

function plan(file: File, project: TypeProject): void {
  const { code, filename, settings, analysis, changes } = file
  const { tree } = analysis
  const definitions = findDefinitions(tree, code, filename, settings)
  readTypes(definitions, file, project).forEach((all, index) => {
    const definition = definitions[index]
    const declared = definition.isForced ? all : withoutAttrs(all, definition, tree)
    changes.push(...planOptions(definition, declared, tree.scopeOf(definition.call)))
  })
}

/** Each feature is given the earlier ones, which this has no use for. With no project, there are no types to read. */
export const typedProps = (file: File, _earlier: readonly Feature[], project?: TypeProject): Feature | undefined =>
  project && { script: () => plan(file, project) }
