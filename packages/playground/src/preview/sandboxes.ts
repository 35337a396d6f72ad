// The script that sets up a frame for each Vue. Vapor's is a file of its own, which only those who choose it load.
import type { Vue } from '../state.js'

let vapor: Promise<string> | undefined

/** A script tag also works in a site that is opened as a file, where `fetch` does not. */
function loadVapor(): Promise<string> {
  const tag = Object.assign(document.createElement('script'), { src: 'vapor.js' })
  return new Promise((resolve, reject) => {
    tag.onload = tag.onerror = () => {
      tag.remove()
      if (window.SANDBOX_VAPOR) return resolve(window.SANDBOX_VAPOR)
      // The next run tries again.
      vapor = undefined
      reject(new Error('Vapor could not be loaded. Check your connection, and choose "Run again".'))
    }
    document.head.append(tag)
  })
}

export async function sandboxOf(vue: Vue): Promise<string> {
  if (vue === 'vapor') return (vapor ??= loadVapor())
  return vue === 2 ? SANDBOX_VUE2 : SANDBOX_VUE3
}
