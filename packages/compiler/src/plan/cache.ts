import type * as t from '@babel/types'
import type { CacheEntry } from './structure.js'

/** The variable through which a render function reaches its part of the instance's cache. */
export interface Cache {
  /** Has the variable declared, on first use. */
  readonly variable: () => string
  readonly nextEntry: () => CacheEntry
}

/** Gives each render function one cache. */
export class Caches {
  private readonly sizes = new Map<t.Function, number>()

  of(render: t.Function, name: () => string, declare: (name: string) => void): Cache {
    const variable = (): string => {
      if (!this.sizes.has(render)) {
        this.sizes.set(render, 0)
        declare(name())
      }
      return name()
    }
    const nextEntry = (): CacheEntry => {
      const entry = { variable: variable(), index: this.sizes.get(render) as number }
      this.sizes.set(render, entry.index + 1)
      return entry
    }
    return { variable, nextEntry }
  }
}
