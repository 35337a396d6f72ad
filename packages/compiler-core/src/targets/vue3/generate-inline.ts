// Helpers that are written into the file, so that plain JSX imports nothing but Vue. Each comment shows the code.
import type * as t from '@babel/types'
import type { Output } from '../../generate/output.js'
import { vue3 } from '../../plan/helpers.js'
import {
  absent,
  array,
  arrow,
  assign,
  binary,
  boolean,
  call,
  chain,
  conditional,
  constant,
  forIn,
  functionDeclaration,
  identifier,
  isOfType,
  logical,
  member,
  object,
  property,
  returns,
  spread,
  statement,
  string,
  unary,
  when,
} from '../../syntax/build.js'

type Parameter = () => t.Identifier
type Helper = (out: Output) => t.Identifier

/** `write` gives the function's result, or its statements. */
function helper(
  name: string,
  parameters: string[],
  write: (out: Output, ...given: Parameter[]) => t.Expression | t.Statement[],
): Helper {
  return (out) =>
    out.inline(name, (local) => {
      const code = write(out, ...parameters.map((one) => () => identifier(one)))
      return functionDeclaration(local, parameters.map(identifier), Array.isArray(code) ? code : [returns(code)])
    })
}

const method = (target: t.Expression, name: string, ...args: t.Expression[]): t.Expression =>
  call(member(target, name), ...args)

const all = (...tests: t.Expression[]): t.Expression => chain('&&', tests)

/** `(children) => () => children` */
export const eagerSlot = helper('eagerSlot', ['children'], (_, children) => arrow([], children()))

/** `(child) => isFunction(child) || (isPlainObject(child) && !isVNode(child)) ? child : { default: () => [child] }` */
export const toSlots = helper('toSlots', ['child'], (out, child) => {
  const isPlain = binary(method(member(object([]), 'toString'), 'call', child()), '===', string('[object Object]'))
  const isSlots = logical(
    isOfType(child(), 'function'),
    '||',
    all(isPlain, unary('!', call(out.use(vue3('isVNode')), child()))),
  )
  return conditional(isSlots, child(), object([property('default', arrow([], array([child()])))]))
})

/**
 * An object that has a text of its own is no slots.
 *
 *     const slot = child && child.toString === {}.toString && !isVNode(child) ? child.default : child
 *     return typeof slot === 'function' ? [].concat(slot({})) : [slot]
 */
export const toList = helper('toList', ['child'], (out, child) => {
  const hasNoText = binary(member(child(), 'toString'), '===', member(object([]), 'toString'))
  const isSlots = all(child(), hasNoText, unary('!', call(out.use(vue3('isVNode')), child())))
  const slot: Parameter = () => identifier('slot')
  return [
    constant('slot', conditional(isSlots, member(child(), 'default'), child())),
    returns(
      conditional(isOfType(slot(), 'function'), method(array([]), 'concat', call(slot(), object([]))), array([slot()])),
    ),
  ]
})

/**
 * Vue calls the default slot of an element or a teleport by itself, but does not show a lone vnode.
 *
 *     const slot = typeof slots === 'function' ? slots : slots && slots.default
 *     const content = slot ? slot({}) : slots
 *     return isVNode(content) ? [content] : content
 */
export const toContent = helper('toContent', ['slots'], (out, slots) => {
  const slot: Parameter = () => identifier('slot')
  const content: Parameter = () => identifier('content')
  return [
    constant('slot', conditional(isOfType(slots(), 'function'), slots(), all(slots(), member(slots(), 'default')))),
    constant('content', conditional(slot(), call(slot(), object([])), slots())),
    returns(conditional(call(out.use(vue3('isVNode')), content()), array([content()]), content())),
  ]
})

/** `(tag, builtIn, unpack, slots) => (tag === builtIn ? unpack(slots) : slots)` */
export const childrenFor = helper(
  'childrenFor',
  ['tag', 'builtIn', 'unpack', 'slots'],
  (_, tag, builtIn, unpack, slots) => conditional(binary(tag(), '===', builtIn()), call(unpack(), slots()), slots()),
)

/**
 * A wrapper that has the name of what it wraps would find itself.
 *
 *     const instance = getCurrentInstance()
 *     const found = instance && resolveDynamicComponent(name)
 *     return found && found !== name && found !== instance.type ? found : builtIn
 */
export const registeredOr = helper('registeredOr', ['name', 'builtIn'], (out, name, builtIn) => {
  const instance: Parameter = () => identifier('instance')
  const found: Parameter = () => identifier('found')
  const isOther = all(found(), binary(found(), '!==', name()), binary(found(), '!==', member(instance(), 'type')))
  return [
    constant('instance', call(out.use(vue3('getCurrentInstance')))),
    constant('found', all(instance(), call(out.use(vue3('resolveDynamicComponent')), name()))),
    returns(conditional(isOther, found(), builtIn())),
  ]
})

/**
 * Vue reads inherited keys too, and a vnode has no props if it was given none.
 *
 *     if (props && !copy) copy = {}
 *     for (const key in props) copy[key] = props[key]
 *     return copy
 */
export const copyProps = helper('copyProps', ['props', 'copy'], (_, props, copy) => [
  when(all(props(), unary('!', copy())), statement(assign(copy(), object([])))),
  forIn('key', props(), statement(assign(member(copy(), identifier('key')), member(props(), identifier('key'))))),
  returns(copy()),
])

/** `props && props[from] ? mergeProps({ ...props, [from]: undefined }, { [to]: props[from] }) : props` */
export const respell = helper('respell', ['props', 'from', 'to'], (out, props, from, to) => {
  const others = object([spread(props()), property(from(), absent())])
  const moved = call(out.use(vue3('mergeProps')), others, object([property(to(), member(props(), from()))]))
  return conditional(all(props(), member(props(), from())), moved, props())
})

/**
 *     const list = typeof given === 'string' ? [given] : given
 *     return Array.isArray(list) ? list.reduce((all, name) => (name ? { ...all, [name]: true } : all), {}) : list || undefined
 */
export const toModifiers = helper('toModifiers', ['given'], (_, given) => {
  const [list, flags, name] = ['list', 'all', 'name'].map(
    (one): Parameter =>
      () =>
        identifier(one),
  )
  const add = conditional(name(), object([spread(flags()), property(name(), boolean(true))]), flags())
  const fromList = method(list(), 'reduce', arrow([flags(), name()], add), object([]))
  return [
    constant('list', conditional(isOfType(given(), 'string'), array([given()]), given())),
    returns(conditional(method(identifier('Array'), 'isArray', list()), fromList, logical(list(), '||', absent()))),
  ]
})

/**
 *     typeof second === 'object' || typeof second === 'undefined'
 *       ? { modelValue: value, 'onUpdate:modelValue': set, modelModifiers: toModifiers(second) }
 *       : { [second]: value, ['onUpdate:' + second]: set }
 */
export const modelProps = helper('modelProps', ['value', 'second', 'set'], (out, value, second, set) => {
  const named = object([property(second(), value()), property(binary(string('onUpdate:'), '+', second()), set())])
  const modified = object([
    property('modelValue', value()),
    property('onUpdate:modelValue', set()),
    property('modelModifiers', call(toModifiers(out), second())),
  ])
  return conditional(logical(isOfType(second(), 'object'), '||', isOfType(second(), 'undefined')), modified, named)
})
