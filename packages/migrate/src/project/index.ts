// The components of a project, and where each is used.
import type * as t from '@babel/types'
import { hasOption, isComponentOptions, usesOfOptions, VUE_OPTIONS } from '@hewn/compiler-core/analyze/component'
import { isElement, pascalCase } from '@hewn/compiler-core/analyze/tags'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import { isJsx } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { Component } from './component.js'
import { exportsOf } from './exports.js'
import type { Files } from './files.js'
import { givenInData, givenInElement, nothingGiven, type Given } from './given.js'
import { hCallsIn } from './h-calls.js'
import { Modules, type Module } from './modules.js'
import { definitionOf, textOf, possibleValuesOf, within, type ObjectValue, type Value } from './values.js'

export interface Use extends Given {
  /** Whether this run rewrites the place. */
  readonly isRewritten: boolean
}

export class Project {
  readonly modules: Modules
  /** A component is its parts, since a wrapper gives many components the same outermost options. */
  private readonly components = new Map<string, Component>()
  private readonly ids = new Map<t.Node, number>()
  private readonly owners = new Map<t.Node, Component | undefined>()
  private readonly globals = new Map<string, Value>()
  /** By each part of the component. */
  private readonly uses = new Map<t.Node, Use[]>()

  /** It reads every file, before any is changed. */
  constructor(readonly files: Files) {
    this.modules = new Modules(files)
    const all = Array.from(files.list(), (path) => this.modules.readableIn(path)).flat()
    for (const module of all) this.findGlobals(module)
    for (const module of all) this.findUses(module)
  }

  /** Gives nothing unless the value is one component, which can be seen. */
  componentOf(value: Value): Component | undefined {
    if (possibleValuesOf(value).length > 1) return undefined
    const definition = definitionOf(value)
    const nodes = [...definition.parts, ...(definition.fn ? [definition.fn] : [])].map(({ node }) => node)
    // A function with no JSX may load a component.
    if (definition.parts.length === 0 && !(definition.fn && contains(definition.fn.node, isJsx))) return undefined
    for (const node of nodes) if (!this.ids.has(node)) this.ids.set(node, this.ids.size)
    const key = nodes.map((node) => this.ids.get(node)).join()
    if (!this.components.has(key)) this.components.set(key, new Component(definition))
    return this.components.get(key)
  }

  /** The component of these options, with what a wrapper around them adds. */
  componentAt(options: ObjectValue): Component {
    if (!this.owners.has(options.node)) {
      const calls = usesOfOptions(options.node, options.module.tree).flatMap((use) =>
        use.kind === 'argument' ? use.call : [],
      )
      const wrapped = calls.map((call) => this.componentOf(within(options, call)))
      const whole = wrapped.find((one) => one?.parts.some(({ node }) => node === options.node))
      this.owners.set(options.node, whole ?? this.componentOf(options))
    }
    return this.owners.get(options.node) as Component
  }

  /** The component or the mixin in whose options the code stands. */
  ownerOf({ node, module }: Value): Component | undefined {
    const isOptions = (one: t.Node): one is t.ObjectExpression =>
      one.type === 'ObjectExpression' && hasOption(one, VUE_OPTIONS) && isComponentOptions(one, module.tree)
    const isOutermost = (one: t.Node): one is t.ObjectExpression =>
      one.type === 'ObjectExpression' && hasOption(one, ['render']) && !module.tree.functionOf(one)
    const options = module.tree.findAncestor(node, isOptions) ?? module.tree.findAncestor(node, isOutermost)
    return options && this.componentAt({ node: options, module })
  }

  /** The component that a name stands for in the code of another. */
  componentNamed(name: string, owner: Component | undefined): Component | undefined {
    if (isElementName(name)) return undefined
    const value = owner?.registered(name) ?? this.globals.get(pascalCase(name))
    const [ownName] = owner?.options('name') ?? []
    if (value) return this.componentOf(value)
    return ownName && pascalCase(textOf(ownName) ?? '') === pascalCase(name) ? owner : undefined
  }

  /** For the first argument of `h`, or the name in a tag. */
  componentAs(tag: Value): Component | undefined {
    const name = textOf(tag)
    return name === undefined ? this.componentOf(tag) : this.componentNamed(name, this.ownerOf(tag))
  }

  componentOfElement(element: Element, module: Module): Component | undefined {
    const tag = { node: element.source.openingElement.name, module }
    if (isElement(element, module.file.settings) || element.tag.kind === 'dynamic') return undefined
    return element.tag.kind === 'value'
      ? this.componentAs(tag)
      : this.componentNamed(element.tag.name, this.ownerOf(tag))
  }

  /** For a tag in the template of the module's file. */
  componentInTemplate(name: string, module: Module): Component | undefined {
    const exported = exportsOf(module.tree).named.get('default')
    const owner = exported && 'node' in exported ? this.componentOf({ node: exported.node, module }) : undefined
    // `<script setup>` has its imports as tags.
    const variable = exported ? undefined : module.tree.scopeIn(module.tree.program).own(pascalCase(name))
    return variable ? this.componentOf({ node: variable.identifier, module }) : this.componentNamed(name, owner)
  }

  /** The uses of each component that has these options as a part. */
  usesOf(options: t.Node): readonly Use[] {
    return this.uses.get(options) ?? []
  }

  private findGlobals(module: Module): void {
    for (const { name, node } of module.script.keys) {
      const use = name === 'component' ? useOf(node, module.tree) : undefined
      const [first, second] = use?.kind === 'callee' ? use.call.arguments : []
      const text = second && textOf({ node: first, module })
      if (text) this.globals.set(pascalCase(text), { node: second, module })
    }
  }

  private findUses(module: Module): void {
    const isRewritten = this.files.isRewritten(module.path)
    for (const element of module.elements)
      this.addUse(this.componentOfElement(element, module), () => ({ ...givenInElement(element, module), isRewritten }))
    for (const [tag, data] of hCallsIn(module).map((call) => call.arguments))
      if (data)
        this.addUse(this.componentAs({ node: tag, module }), () => ({
          ...givenInData({ node: data, module }),
          isRewritten,
        }))
    for (const { name, events, scopedSlots, hasNamedSlot, model } of module.template?.tags ?? []) {
      this.addUse(this.componentInTemplate(name, module), () => ({
        ...nothingGiven(),
        events: [...events],
        scopedSlots: [...scopedSlots],
        hasNamedSlot,
        hasModel: !!model,
        isRewritten: false,
      }))
    }
  }

  private addUse(component: Component | undefined, describe: () => Use): void {
    if (!component) return
    const use = describe()
    for (const { node } of [...component.parts, ...(component.fn ? [component.fn] : [])]) {
      if (!this.uses.has(node)) this.uses.set(node, [])
      this.uses.get(node)?.push(use)
    }
  }
}
