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

export const typedProps = (file: File, _earlier: unknown, project: TypeProject | undefined): Feature | undefined =>
  project && { script: () => plan(file, project) }
