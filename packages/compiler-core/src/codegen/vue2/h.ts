import type * as t from '@babel/types'
import { compositionSource } from '../../options.js'
import type { Lookup, Step, Trust } from '../../plan/vue2/decisions.js'
import { arrow, call, conditional, identifier, isOfType, logical, member, number, self } from '../../syntax/build.js'
import type { Output } from '../../generate/output.js'

/** The helpers that ask which component is current. */
const ASKERS = { current: 'currentH', lend: 'lendH', borrow: 'borrowH' } as const

/** What `@vue/composition-api` takes for the current instance. */
function instanceHint(out: Output): t.Expression | undefined {
  const source = compositionSource(out.settings)
  return source ? call(out.named(source, 'getCurrentInstance')) : undefined
}

function read({ value }: Extract<Step, { value: unknown }>): t.Expression {
  if (value === 'this') return self()
  return value === 'arguments[0]' ? member(identifier('arguments'), number(0)) : identifier(value.name)
}

function checked(value: () => t.Expression, trust: Trust, otherwise: t.Expression, out: Output): t.Expression {
  if (trust === 'sure' || trust === 'if-function') return conditional(isOfType(value(), 'function'), value(), otherwise)
  return call(out.instance('givenH'), value(), otherwise)
}

export function emitLookup([step, ...others]: Lookup, out: Output): t.Expression {
  const otherwise = (): t.Expression => emitLookup(others, out)
  switch (step.kind) {
    case 'current':
    case 'lend':
    case 'borrow':
      return call(out.instance(ASKERS[step.kind]), others.length > 0 ? otherwise() : undefined, instanceHint(out))
    case 'instance': {
      const h = member(read(step), '$createElement')
      return step.isSure ? h : logical(logical(read(step), '&&', h), '||', otherwise())
    }
    case 'function':
      return step.trust === 'sure' ? read(step) : checked(() => read(step), step.trust, otherwise(), out)
    case 'late-variable':
      return checked(() => call(out.instance('tryRead'), arrow([], read(step))), step.trust, otherwise(), out)
  }
}
