// Adds Hewn's spellings to Vue 3's own JSX types.
import type {} from 'vue3'
import type { Directives, ModifiedListeners } from './types/dom-events.js'

interface Spellings extends Directives, ModifiedListeners {}

/* eslint-disable @typescript-eslint/no-empty-object-type -- these merge with Vue's declarations */
declare module 'vue3' {
  interface HTMLAttributes extends Spellings {}
  interface SVGAttributes extends Spellings {}
  interface ComponentCustomProps extends Directives {
    [name: `on${Capitalize<string>}${'_' | ':'}${string}`]: unknown
  }
}
