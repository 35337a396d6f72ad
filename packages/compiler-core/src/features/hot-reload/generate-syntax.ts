// The syntax that only hot reload needs.
import type * as t from '@babel/types'
import type { Output } from '../../generate/output.js'
import type { Settings } from '../../options.js'
import { hotRuntime } from '../../plan/helpers.js'
import { array, assign, binary, block, boolean, call, identifier, logical, member } from '../../syntax/build.js'
import { number, object, property, returns, statement, string, unary } from '../../syntax/build.js'
import type { Variable } from './variables.js'

const importMeta = (): t.Expression => ({
  type: 'MetaProperty',
  meta: identifier('import'),
  property: identifier('meta'),
})

export const moduleUrl = (): t.Expression => member(importMeta(), 'url')

export const hotApi = ({ hmr }: Settings): t.Expression =>
  member(hmr === 'vite' ? importMeta() : identifier('module'), 'hot')

/** A production build knows this to be false. */
export function isHot(settings: Settings): t.Expression {
  const hasModule = binary(unary('typeof', identifier('module')), '!==', string('undefined'))
  return settings.hmr === 'vite' ? hotApi(settings) : logical(hasModule, '&&', hotApi(settings))
}

export const dynamicImport = (url: string): t.Expression =>
  call({ type: 'Import' }, { ...identifier(url), leadingComments: [{ type: 'CommentBlock', value: ' @vite-ignore ' }] })

export const method = (
  kind: t.ObjectMethod['kind'],
  name: string,
  params: string[],
  body: t.Statement,
): t.ObjectMethod => ({
  type: 'ObjectMethod',
  kind,
  key: string(name),
  computed: false,
  params: params.map(identifier),
  body: block([body]),
  generator: false,
  async: false,
})

/** An object through which code in another place reads and writes these variables. */
export const accessors = (variables: readonly Variable[], parameter: string, out: Output): t.Expression =>
  object(
    variables.flatMap(({ key, name, isAssignable }) => {
      // Plugins that import on demand do not look for a name after `return`.
      const value = key === name ? identifier(name) : call(out.use(hotRuntime('same')), identifier(name))
      const setter = method('set', key, [parameter], statement(assign(identifier(name), identifier(parameter))))
      return [method('get', key, [], returns(value)), ...(isAssignable ? [setter] : [])]
    }),
  )

/** Plain data as syntax. What is false or absent is left out of an object. */
export function data(value: unknown): t.Expression {
  if (typeof value === 'string') return string(value)
  if (typeof value === 'number') return number(value)
  if (Array.isArray(value)) return array(value.map(data))
  return value === true ? boolean(true) : object(entries(value as object))
}

export const entries = (value: object): t.ObjectProperty[] =>
  Object.entries(value).flatMap(([key, one]) => (one === undefined || one === false ? [] : property(key, data(one))))
