import { Hole } from './hole.js'
import { Jsx, type Draw } from './jsx.js'
import { among } from './place.js'
import { inRange, renderEffect } from './vue.js'

export const drawFragment: Draw<readonly unknown[]> = (current, place) =>
  inRange(() => {
    const holes: Hole[] = []
    const within = among(place)
    renderEffect(() =>
      current().data.forEach((value, index) => {
        if (holes[index]) holes[index].set(value)
        else holes[index] = new Hole(value, within)
      }),
    )
    return holes.map(({ block }) => block)
  })

/** One that is implied only holds a component's children together, so a parent with vnodes does not see it. */
export const fragment = (site: string, key: unknown, children: readonly unknown[], isImplied?: boolean): Jsx =>
  new Jsx(drawFragment, site, key, children, isImplied ? (all) => all : undefined)
