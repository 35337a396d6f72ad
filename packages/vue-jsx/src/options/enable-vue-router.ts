// Types for `<router-link>` and `<router-view>`.
import type { RawLocation, Route } from 'vue-router'
import type { Nothing } from '../types/component.js'
import type { TagAttributes } from '../types/attributes.js'

interface LinkProps {
  to: RawLocation
  tag?: string
  custom?: boolean
  exact?: boolean
  exactPath?: boolean
  append?: boolean
  replace?: boolean
  activeClass?: string
  exactActiveClass?: string
  ariaCurrentValue?: string
  event?: string | string[]
  target?: string
  title?: string
}

interface LinkSlots {
  default: { href: string; route: Route; navigate: (event?: Event) => void; isActive: boolean; isExactActive: boolean }
}

declare global {
  interface HewnJsxTags {
    'router-link': TagAttributes<LinkProps, Nothing, LinkSlots>
    'router-view': TagAttributes<{ name?: string }> & { [prop: string]: unknown }
  }
}
