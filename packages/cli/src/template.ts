// What the template of a `.vue` file shows of its own component, and of those that it uses.
import { NodeTypes, type DirectiveNode, type ElementNode, type SourceLocation } from '@vue/compiler-dom'
import type { Position } from '@hewn/compiler/findings'
import { emittedIn, readsClassIn, type Template, type TemplateTag } from '@hewn/migrate/project/files'

const directivesOf = ({ props }: ElementNode, name: string): DirectiveNode[] =>
  props.filter((one): one is DirectiveNode => one.type === NodeTypes.DIRECTIVE && one.name === name)

const argumentOf = ({ arg }: DirectiveNode): string | undefined =>
  arg?.type === NodeTypes.SIMPLE_EXPRESSION && arg.isStatic ? arg.content : undefined

const elementsIn = ({ children }: ElementNode): ElementNode[] =>
  children.filter((child) => child.type === NodeTypes.ELEMENT)

function tagOf(element: ElementNode, startOf: (loc: SourceLocation) => Position): TemplateTag {
  const listeners = directivesOf(element, 'on').filter(
    (one) => !one.modifiers.some(({ content }) => content === 'native'),
  )
  const holders = [element, ...elementsIn(element).filter(({ tag }) => tag === 'template')]
  const slots = holders.flatMap((one) => directivesOf(one, 'slot')).filter(({ exp }) => exp)
  const model = directivesOf(element, 'model').find(({ arg }) => !arg)
  return {
    name: element.tag,
    events: listeners.flatMap((one) => argumentOf(one) ?? []),
    scopedSlots: slots.map((one) => argumentOf(one) ?? 'default'),
    hasNamedSlot: elementsIn(element).some(({ props }) => props.some(({ name }) => name === 'slot')),
    model: model && startOf(model.loc),
  }
}

/** The code in an element's directives and in its own `{{ }}`. */
const expressionsOf = ({ props, children }: ElementNode): SourceLocation[] => [
  ...props.flatMap((one) => (one.type === NodeTypes.DIRECTIVE && one.exp?.loc) || []),
  ...children.flatMap((one) => (one.type === NodeTypes.INTERPOLATION ? one.content.loc : [])),
]

const vueNamesIn = ({ source }: SourceLocation): string[] => [
  ...new Set(source.replace(/(['"]).*?\1/g, '').match(/(?<![\w$])\$\w+/g)),
]

export function readTemplate(block: ElementNode, startOf: (loc: SourceLocation) => Position): Template {
  const elements = elementsIn(block)
  for (const element of elements) for (const child of elementsIn(element)) elements.push(child)
  const text = block.loc.source.replace(/<!--.*?(-->|$)/gs, '')
  return {
    start: startOf(block.loc),
    emitted: emittedIn(text),
    readsListeners: text.includes('$listeners'),
    readsClass: readsClassIn(text),
    members: elements
      .flatMap(expressionsOf)
      .flatMap((loc) => vueNamesIn(loc).map((name) => ({ name, start: startOf(loc) }))),
    tags: elements.map((element) => tagOf(element, startOf)),
  }
}
