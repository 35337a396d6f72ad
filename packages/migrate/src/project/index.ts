// The components of a project, and where each is used.
import type * as t from '@babel/types'
import { hasOption, usesOfOptions, VUE_OPTIONS } from '@hewn/compiler-core/analyze/component'
import { isElement, pascalCase } from '@hewn/compiler-core/analyze/tags'
import { isOptions } from '@hewn/compiler-core/features/vue2-syntax/options'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import { isJsx } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { Component } from './component.js'
import { definitionOf } from './definition.js'
import { exportsOf } from './exports.js'
import type { Files } from './files.js'
import { givenInData, givenInElement, nothingGiven, type Given } from './given.js'
import { followH, hCallsIn } from './h-calls.js'
import { Modules, type Module } from './modules.js'
import { pathOf } from './state.js'
import { BASE_OPTIONS, isObject, textOf, possibleValuesOf, within, type ObjectValue, type Value } from './values.js'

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
  private readonly globalMixins: Component[] = []
  /** By each part of the component. */
  private readonly uses = new Map<t.Node, Use[]>()

  /** It reads every file, before any is changed. */
  constructor(readonly files: Files) {
    this.modules = new Modules(files)
    const all = Array.from(files.list(), (path) => this.modules.readableIn(path)).flat()
    for (const module of all) this.findImportedMentions(module)
    for (const module of all) this.findGlobals(module)
    followH(all)
    for (const module of all) this.findUses(module)
  }

  /** Gives nothing unless the value is one component, which can be seen. */
  componentOf(value: Value): Component | undefined {
    if (possibleValuesOf(value).length > 1) return undefined
    const definition = definitionOf(value)
    // A function with no JSX may load a component.
    if (definition.parts.length === 0 && !(definition.fn && contains(definition.fn.node, isJsx))) return undefined
    const key = [...definition.parts, ...(definition.fn ? [definition.fn] : [])].map((one) => this.keyOf(one)).join()
    if (!this.components.has(key)) this.components.set(key, new Component(definition, this.globalMixins))
    return this.components.get(key)
  }

  /** Whether the file, or else what the project does with them, shows these to be the options of a component or a mixin. */
  isOptions(object: ObjectValue): boolean {
    const { node, module } = object
    if (isOptions(node, module.tree)) return true
    if (module.template && useOf(node, module.tree).kind === 'default-export') return true
    if (!hasOption(node, ['render', 'template'])) return false
    return (
      this.usesOf(node).length > 0 || definitionOf(object).assigned.some(({ key = '' }) => BASE_OPTIONS.includes(key))
    )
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
    const isOwner = (one: t.Node): one is t.ObjectExpression =>
      one.type === 'ObjectExpression' && hasOption(one, VUE_OPTIONS) && isOptions(one, module.tree)
    const isOutermost = (one: t.Node): one is t.ObjectExpression =>
      one.type === 'ObjectExpression' && hasOption(one, ['render']) && !module.tree.functionOf(one)
    const options = module.tree.findAncestor(node, isOwner) ?? module.tree.findAncestor(node, isOutermost)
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

  /** The values of an expression, with those that a component states for `this.name`. */
  statedValuesOf(value: Value): Value[] {
    return possibleValuesOf(value).flatMap((one) => {
      const path = pathOf(one.node, one.module.tree)
      return [one, ...((path && this.ownerOf(one)?.state.statedValuesOf(path)) || [])]
    })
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

  /** The options in a wrapper are another component for each argument that the wrapper is given. */
  private keyOf({ node, given }: Value): string {
    if (!this.ids.has(node)) this.ids.set(node, this.ids.size)
    return `${this.ids.get(node)}(${Array.from(given?.values() ?? [], (one) => this.keyOf(one)).join()})`
  }

  private findImportedMentions(module: Module): void {
    const { tree } = module
    const specifiers = tree.program.body.flatMap((one) => (one.type === 'ImportDeclaration' ? one.specifiers : []))
    for (const { local } of specifiers) {
      const binding = tree.bindingOf(local)
      const mayChange = (node: t.Node): boolean => ['object', 'argument'].includes(useOf(node, tree).kind)
      const mentions = binding ? tree.referencesOf(binding).filter(mayChange) : []
      const objects = mentions.length > 0 ? possibleValuesOf({ node: local, module }).filter(isObject) : []
      for (const object of objects.filter(({ node }) => hasOption(node, VUE_OPTIONS)))
        for (const node of mentions) this.modules.addImportedMention(object.node, { node, module })
    }
  }

  private findGlobals(module: Module): void {
    for (const { name, node } of module.script.keys) {
      const use = name === 'component' || name === 'mixin' ? useOf(node, module.tree) : undefined
      const [first, second] = use?.kind === 'callee' ? use.call.arguments : []
      if (name === 'mixin' && first) this.globalMixins.push(new Component(definitionOf({ node: first, module }), []))
      const text = name === 'component' && second && textOf({ node: first, module })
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
