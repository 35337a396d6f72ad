import type * as t from '@babel/types'
import type { Markup, Value } from '../ir/index.js'
import { markupsIn } from '../ir/visit.js'
import type { SourceSettings } from '../options.js'
import type { Tree } from '../syntax/tree.js'
import { lower } from './index.js'

/** The IR of a file as it is at the start. Each site is lowered once, when it is first asked for. */
export class FileIr {
  private readonly sites = new Map<t.Node, Value>()
  private all: ReadonlyMap<t.Node, Markup> | undefined

  constructor(
    private readonly tree: Tree,
    private readonly settings: SourceSettings,
  ) {}

  ofSite(site: t.Expression): Value {
    let value = this.sites.get(site)
    if (!value) this.sites.set(site, (value = lower(site, this.tree, this.settings)))
    return value
  }

  /** All the JSX that stands as an expression, outer before inner. */
  get markups(): ReadonlyMap<t.Node, Markup> {
    return (this.all ??= byJsx(this.tree.outermostSites().flatMap((site) => markupsIn(this.ofSite(site)))))
  }
}

export const byJsx = (markups: readonly Markup[]): Map<t.Node, Markup> => new Map(markups.map((one) => [one.jsx, one]))
