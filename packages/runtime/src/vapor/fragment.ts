import { Hole } from './hole.js'
import { Jsx, type Draw } from './jsx.js'
import { inside } from './place.js'
import { inRange, renderEffect } from './vue.js'

const drawFragment: Draw<readonly unknown[]> = (current, place) =>
  inRange(() => {
    const holes: Hole[] = []
    const within = inside(place, place.namespace)
    renderEffect(() =>
      current().data.forEach((value, index) => {
        if (holes[index]) holes[index].set(value)
        else holes[index] = new Hole(value, within)
      }),
    )
    return holes.map(({ block }) => block)
  })

export const fragment = (site: string, key: unknown, children: readonly unknown[]): Jsx =>
  new Jsx(drawFragment, site, key, children, (all) => all)
