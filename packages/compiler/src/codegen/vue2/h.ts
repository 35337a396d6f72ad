import type * as t from '@babel/types'
import { compositionSource } from '../../options.js'
import type { Lookup, Step } from '../../plan/vue2/decisions.js'
import { call, conditional, identifier, isOfType, logical, member, number, self } from '../../syntax/build.js'
import type { Output } from '../output.js'

/** A wrapper of `h` takes a tag, data and children. */
const WRAPPER_LENGTH = 3

/** What `@vue/composition-api` takes for the current instance. */
export function instanceHint(out: Output): t.Expression | undefined {
  const source = compositionSource(out.settings)
  return source ? call(out.named(source, 'getCurrentInstance')) : undefined
}

function read({ value }: Extract<Step, { value: unknown }>): t.Expression {
  if (value === 'this') return self()
  return value === 'arguments[0]' ? member(identifier('arguments'), number(0)) : identifier(value.name)
}

export function emitLookup([step, ...others]: Lookup, out: Output): t.Expression {
  const otherwise = (): t.Expression => emitLookup(others, out)
  switch (step.kind) {
    case 'current':
      return call(out.instance('currentH'), others.length > 0 ? otherwise() : undefined, instanceHint(out))
    case 'lent':
      return call(out.instance('lentH'), otherwise(), instanceHint(out))
    case 'instance': {
      const h = member(read(step), '$createElement')
      return step.isSure ? h : logical(logical(read(step), '&&', h), '||', otherwise())
    }
    case 'function':
      if (step.trust === 'sure') return read(step)
      if (step.trust === 'if-function') return conditional(isOfType(read(step), 'function'), read(step), otherwise())
      return call(
        out.instance('givenH'),
        read(step),
        otherwise(),
        step.trust === 'if-shaped' ? number(WRAPPER_LENGTH) : undefined,
      )
  }
}
