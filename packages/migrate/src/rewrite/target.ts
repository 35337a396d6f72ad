// What is known of the element or the component that an attribute is given to.
import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { isElement } from '@hewn/compiler-core/analyze/tags'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isBlank, literalType, nativeName } from '@hewn/compiler-core/ir/queries'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import type { Component } from '../project/component.js'
import { givenInData, givenInElement, type Given } from '../project/given.js'
import { textOf, possibleValuesOf, type Value } from '../project/values.js'
import { eventsOf } from './emits.js'
import { limitsFallthrough } from './fallthrough.js'
import type { Migration } from './migration.js'

export interface Target {
  readonly isElement: boolean
  readonly tag: string | undefined
  readonly type: string | undefined
  readonly hasChildren: boolean
  /** If the project has it. */
  readonly component: Component | undefined
  /** Whether a native listener of this event has to be written `on:click` to reach the root, and nothing else. */
  readonly needsExact: (event: string) => boolean
}

const isNative = ({ node }: Value): boolean => {
  const name = node.type === 'JSXElement' ? node.openingElement.name : undefined
  return name?.type === 'JSXIdentifier' && isElementName(name.name)
}

function exactness(component: Component | undefined, given: () => Given, { project }: Migration): Target['needsExact'] {
  return (event) => {
    const isIt = (one: string): boolean => camelize(one) === camelize(event)
    if (!component || component.isFunctional) return given().events.some(isIt)
    const { roots, parts } = component
    const isPlain = roots.length > 0 && roots.every(isNative) && !limitsFallthrough(component)
    return !isPlain || !project.files.isRewritten(parts[0].module.path) || eventsOf(component, project).some(isIt)
  }
}

export function targetOf(element: Element, migration: Migration): Target {
  const { project, module, file } = migration
  const component = project.componentOfElement(element, module)
  return {
    isElement: isElement(element, file.settings),
    tag: nativeName(element),
    type: literalType(element),
    hasChildren: !element.children.every(isBlank),
    component,
    needsExact: exactness(component, () => givenInElement(element, module), migration),
  }
}

/** For a call of `h`. */
export function targetOfCall(
  tag: t.Node,
  data: t.Node | undefined,
  hasChildren: boolean,
  migration: Migration,
): Target {
  const names = possibleValuesOf(migration.at(tag)).map(textOf)
  const component = migration.project.componentAs(migration.at(tag))
  const isOfElement = (name = ''): boolean => isElementName(name) || !!migration.file.settings.isCustomElement(name)
  return {
    isElement: names.every(isOfElement),
    tag: names.length === 1 ? names[0] : undefined,
    type: undefined,
    hasChildren,
    component,
    needsExact: exactness(component, () => givenInData(migration.at(data ?? tag)), migration),
  }
}
