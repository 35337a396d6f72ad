/** Odd, so that each step of a lane can be undone and loses nothing. */
const MULTIPLIERS = [0x9e3779b1, 0x85ebca77]

/** 64 bits over every character. The script-tag build has no `node:crypto`. */
export function digest(text: string): string {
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
