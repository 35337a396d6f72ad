import type { TagAttributes } from './attributes.js'
import type { Anything } from './switches.js'

type Phase = 'enter' | 'leave' | 'appear'

type TransitionProps = {
  name?: string
  appear?: boolean
  css?: boolean
  type?: 'transition' | 'animation'
  duration?: number | string | { enter?: number; leave?: number }
} & { [Name in `${Phase}${'' | 'To' | 'Active'}Class`]?: string }

type TransitionEvents = { [Name in Phase]: (element: HTMLElement, done: () => void) => unknown } & {
  [Name in `${'before' | 'after'}${Capitalize<Phase> | `-${Phase}`}` | `${Phase}${'Cancelled' | '-cancelled'}`]: (
    element: HTMLElement,
  ) => unknown
}

type Pattern = string | RegExp | (string | RegExp)[]

export interface BuiltInTags {
  transition: TagAttributes<TransitionProps & { mode?: 'in-out' | 'out-in' | 'default' }, TransitionEvents>
  'transition-group': TagAttributes<TransitionProps & { tag?: string; moveClass?: string }, TransitionEvents>
  'keep-alive': TagAttributes<{ include?: Pattern; exclude?: Pattern; max?: number | string }>
  component: TagAttributes<{ is: string | object | null | undefined }> & Anything
}
