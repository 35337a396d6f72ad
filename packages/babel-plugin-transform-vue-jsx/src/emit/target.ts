import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import type { Functional } from '../analyze/functional.js'
import type { Root } from '../ir.js'
import type { Jsx, Site, Unit } from '../unit.js'
import type { Imports } from './imports.js'

/** What a target gets for a file. */
export interface FileContext {
  readonly unit: Unit
  readonly imports: Imports
  readonly paths: readonly NodePath<Jsx>[]
  readonly functional: Functional
  readonly isDevelopment: boolean
}

export type Target = (file: FileContext) => (root: Root, site: Site) => t.Expression

/** What the shared building blocks need to know of a site. */
export interface SiteContext extends Site {
  readonly imports: Imports
}
