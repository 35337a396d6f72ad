// Adds Hewn's spellings to Vue 3's own JSX types.
/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- these merge with Vue's declarations */
import type {} from 'vue3'
import type { JSX as VueJsx } from 'vue3/jsx-runtime'
import type { Attributes } from './types/vue3/component.js'
import type { InstanceSlots } from './types/vue3/slots.js'
import type { ComponentListeners, Directives, ElementSpellings, ListenerHints } from './types/vue3/spellings.js'

/** What JSX gives. The declarations keep an import only if it is used, and the additions below need this one. */
export type Element = VueJsx.Element

// Nothing goes in `ComponentCustomProps`. Vue passes that through `Omit`, where a pattern swallows the props that match it.
declare module 'vue3' {
  interface HTMLAttributes extends ElementSpellings {}
  interface SVGAttributes extends ElementSpellings {}
}

declare module 'vue3/jsx-runtime' {
  namespace JSX {
    type LibraryManagedAttributes<Component, Props> = Attributes<Component, Props>

    interface IntrinsicClassAttributes<Instance> extends InstanceSlots<Instance> {}

    /** TypeScript ignores unknown dashed attributes, so a tag that does not declare this one accepts any children. */
    interface ElementChildrenAttribute {
      'v-children': unknown
    }
  }
}

// For `vue/jsx`. Other libraries declare the global children attribute, so only directives and listeners are added
// here.
declare global {
  namespace JSX {
    interface IntrinsicAttributes extends Directives, ComponentListeners<unknown>, ListenerHints {}
  }
}
