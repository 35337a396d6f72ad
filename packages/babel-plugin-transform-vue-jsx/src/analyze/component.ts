// What the source proves about a function's place in a component.
import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { calleeName, isFunctionLiteral, isWrapper, keyName, parametersOf, unwrap } from '../ast.js'

export type FunctionPath = NodePath<t.Function>

export interface Role {
  /** `method` is any function that is a member of an object or a class, but for `render` and `setup`. */
  readonly kind: 'render' | 'setup' | 'method' | 'function'
  /** Vue is the caller: a method's `this` is the component, and `render` is given `h`. */
  readonly isSure: boolean
  /** The component's options, if they are an object literal. */
  readonly options?: t.ObjectExpression
}

const HOOKS =
  /^(data|(before(Create|Mount|Update|Destroy|Unmount))|created|mounted|updated|destroyed|unmounted|(de)?activated)$/
const SECTIONS = /^(methods|computed|watch)$/
export const FACTORIES = /^(defineComponent|defineNuxtComponent|extend|component|mixin|Vue|createApp|createSSRApp)$/

/** The path with its casts and parentheses. */
export function outermost(path: NodePath): NodePath {
  let outer = path
  while (isWrapper(outer.parent)) outer = outer.parentPath as NodePath
  return outer
}

function isTelltale(member: t.ObjectExpression['properties'][number]): boolean {
  const name = keyName(member) ?? ''
  if (member.type === 'SpreadElement') return false
  const isFunction = member.type === 'ObjectMethod' || isFunctionLiteral(member.value)
  return isFunction
    ? HOOKS.test(name) || name === 'setup'
    : SECTIONS.test(name) || /^(functional|components|mixins)$/.test(name)
}

function isUsedAsComponent(path: NodePath, followsVariable: boolean): boolean {
  const { parent, node, scope } = outermost(path)
  if (parent.type === 'ExportDefaultDeclaration' || parent.type === 'JSXOpeningElement') return true
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier' && followsVariable) {
    return !!scope.getBinding(parent.id.name)?.referencePaths.some((reference) => isUsedAsComponent(reference, false))
  }
  const registry = parent.type === 'ObjectProperty' ? outermost(path).parentPath?.parentPath?.parent : undefined
  if (registry && keyName(registry) === 'components') return true
  const name = calleeName(parent) ?? ''
  const args = (parent as t.CallExpression).arguments as t.Node[]
  // Other libraries' `extend` merges several objects.
  return FACTORIES.test(name) && args.includes(node) && (name !== 'extend' || args.length === 1)
}

export const isComponentOptions = (path: NodePath<t.ObjectExpression>): boolean =>
  path.node.properties.some(isTelltale) || isUsedAsComponent(path, true)

export const isFunctionalOptions = (options: t.ObjectExpression | undefined): boolean =>
  !!options?.properties.some(
    (member) =>
      keyName(member) === 'functional' &&
      member.type === 'ObjectProperty' &&
      (member.value as t.BooleanLiteral).value !== false,
  )

export function isComponentClass({ superClass, decorators }: t.Class): boolean {
  const label = (node: t.Expression): string =>
    node.type === 'Identifier' ? node.name : (calleeName(node) ?? keyName(node) ?? '')
  return (
    !!superClass &&
    (/^(Vue|[mM]ixins)$/.test(label(unwrap(superClass))) ||
      !!decorators?.some(({ expression }) => label(expression) === 'Component'))
  )
}

/** The property or method that holds a value. */
function holderOf(path: NodePath): NodePath | undefined {
  if (path.isObjectMethod() || path.isClassMethod() || path.isClassPrivateMethod()) return path
  const outer = outermost(path)
  return outer.parent.type === 'ObjectProperty' && outer.key === 'value' ? (outer.parentPath as NodePath) : undefined
}

/** The name that a function goes by: its key, its variable or its own. */
export function nameOf(fn: FunctionPath): string {
  const holder = holderOf(fn)
  const { parent } = outermost(fn)
  const id = parent.type === 'VariableDeclarator' ? parent.id : (fn.node as t.FunctionExpression).id
  return (holder ? keyName(holder.node) : id?.type === 'Identifier' ? id.name : undefined) ?? ''
}

/** `methods`, `computed` or `watch`, if that is where the function stands. */
export function sectionOf(fn: NodePath): string | undefined {
  const holder = holderOf(fn)
  const owner = holder?.parentPath?.isObjectExpression() ? holderOf(holder.parentPath) : undefined
  if (!holder || !owner) return undefined
  const name = keyName(owner.node) ?? ''
  if (SECTIONS.test(name)) return name
  const outer = /^(get|set|handler)$/.test(keyName(holder.node) ?? '')
    ? sectionOf(holder.parentPath as NodePath)
    : undefined
  return outer === 'methods' ? undefined : outer
}

export function roleOf(fn: FunctionPath): Role {
  const holder = holderOf(fn)
  if (!holder) return { kind: 'function', isSure: false }
  const name = keyName(holder.node) ?? ''
  const container = holder.parentPath as NodePath
  if (!container.isObjectExpression()) {
    const isSure = !(holder.node as t.ClassMethod).static && isComponentClass(container.parent as t.Class)
    return { kind: name === 'render' || name === 'setup' ? name : 'method', isSure }
  }
  if (sectionOf(fn)) return { kind: 'method', isSure: true }
  const options = container.node
  if (name === 'render') {
    // A table column can be a default export too, and its `render` takes the row.
    const takesData = parametersOf(fn.node).length > 0 && !options.properties.some(isTelltale)
    return { kind: name, isSure: !takesData && isComponentOptions(container), options }
  }
  if (name === 'setup') return { kind: name, isSure: true, options }
  // Many objects have a `data()` or an `updated()`. It takes a second sign.
  const hasOtherSign = (): boolean =>
    options.properties.some(
      (member) =>
        member !== holder.node && (isTelltale(member) || /^(render|props|template)$/.test(keyName(member) ?? '')),
    )
  return { kind: 'method', isSure: HOOKS.test(name) && (hasOtherSign() || isUsedAsComponent(container, true)), options }
}

/** The function that returns the value at this path, if that is what happens to it. */
export function returnedBy(path: NodePath): FunctionPath | undefined {
  const outer = outermost(path)
  if (outer.parent.type === 'ReturnStatement') return outer.getFunctionParent() ?? undefined
  return outer.key === 'body' && outer.parentPath?.isArrowFunctionExpression() ? outer.parentPath : undefined
}

export function isSetup(fn: FunctionPath): boolean {
  const outer = outermost(fn)
  return roleOf(fn).kind === 'setup' || (outer.key === 0 && calleeName(outer.parent) === 'defineComponent')
}

export interface Render {
  readonly fn: FunctionPath
  /** The `setup` that returns it. Without one it is the `render` option, and `this` is the component. */
  readonly setup?: FunctionPath
  readonly isSure: boolean
}

/** The nearest function around the path that may be the render function of a component with an instance. */
export function findRender(path: NodePath): Render | undefined {
  for (let fn = path.getFunctionParent(); fn; fn = fn.getFunctionParent()) {
    const role = roleOf(fn)
    if (role.kind === 'render') {
      const hasInstance = !fn.isArrowFunctionExpression() && !isFunctionalOptions(role.options)
      return hasInstance && !fn.node.async && !fn.node.generator ? { fn, isSure: role.isSure } : undefined
    }
    const setup = returnedBy(fn)
    if (setup && isSetup(setup)) return { fn, setup, isSure: true }
    if (role.kind === 'setup' || role.isSure) return undefined
  }
  return undefined
}
