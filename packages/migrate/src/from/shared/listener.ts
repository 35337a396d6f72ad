import type { Element } from '@hewn/compiler-core/ir/index'
import type { SharedContext } from './messages.js'

export function compareModifiedListeners({ attributes }: Element, { report }: SharedContext): void {
  for (const one of attributes) {
    if (one.kind === 'listener' && !one.written.directive)
      report(one.source, 'listener-modifiers', one.written.name, one.event)
  }
}
