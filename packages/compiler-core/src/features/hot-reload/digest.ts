// What hot reload needs from a file's name and text.
import type { Host } from '../../compilation.js'

/** Odd, so that each step of a lane can be undone and loses nothing. */
const MULTIPLIERS = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f]

/** 128 bits over every character. The script-tag build has no `node:crypto`. */
function digest(text: string): string {
  const lanes = MULTIPLIERS.map((multiplier) => {
    let value = multiplier
    for (let index = 0; index < text.length; index++) {
      value = Math.imul(value ^ text.charCodeAt(index), multiplier)
      value ^= value >>> 15
    }
    return (value >>> 0).toString(36).padStart(7, '0')
  })
  return lanes.join('')
}

export function hotModule(code: string, filename: string): Host['hot'] {
  // The loader of a `.vue` file reloads it.
  if (!filename || /^[^?]*\.vue(\?|$)/.test(filename)) return undefined
  return {
    id: digest(filename),
    // A node that another tool has made has no position, and may come from any part of the text.
    digest: (nodes) => digest(JSON.stringify(nodes.map(({ start, end }) => code.slice(start ?? 0, end ?? undefined)))),
  }
}
