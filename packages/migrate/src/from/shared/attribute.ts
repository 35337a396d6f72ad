import type { Element } from '@hewn/compiler-core/ir/index'
import { isJsx } from '@hewn/compiler-core/syntax/nodes'
import type { SharedContext } from './messages.js'

export function compareBareJsx({ written }: Element, { report }: SharedContext): void {
  for (const { source } of written) {
    if (source.value && isJsx(source.value)) report(source, 'new-syntax', 'JSX as a value with no braces')
  }
}
