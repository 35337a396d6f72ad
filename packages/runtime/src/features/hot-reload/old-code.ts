// Code from before an edit may still be on the page after the update. Then the next of these steps is taken:
//
//   1. `jsx`: the JSX is replaced.
//   2. `children`: the children that were given an edited function are mounted again.
//   3. `script`: the module runs again.
//   4. `importers`: they are updated. After that, the page is reloaded.
import { isFunction } from '../../shared/component-options.js'
import { isObject } from '../../shared/is-object.js'
import { trigger, type HotFile, type Run } from './files.js'
import { afterUpdate, beginUpdate, endUpdate, explain, isIdle, passOn, reloadPage, runAgain } from './updates.js'

/** As deep as `columns[0].render`. */
const MAX_DEPTH = 3

/** Once the update is over, has whoever still holds old code render it, which then calls one of the functions below. */
export const lookForOldCode = (file: HotFile, ids: readonly string[]): void =>
  afterUpdate(() => ids.forEach((id) => trigger(file.cells.get(id))))

/** A function that is written in JSX has its hash in its text. */
function holdsFunction(value: unknown, hashes: readonly string[], depth = 0): boolean {
  if (isFunction(value)) {
    const text = String(value)
    return hashes.some((hash) => text.includes(hash))
  }
  return (
    isObject(value) && depth < MAX_DEPTH && Object.values(value).some((one) => holdsFunction(one, hashes, depth + 1))
  )
}

/** For a function that the last edit to JSX has changed. */
export function onOldFunction(file: HotFile, { vue }: Run): void {
  if (!isIdle() || !file.edited) return
  const { added, removed } = file.edited
  const cause = 'other code has kept a function of the old JSX. Declare that function outside the JSX.'
  if (file.step === 'children') return runAgain(file, cause)
  file.step = 'children'
  beginUpdate()
  setTimeout(() => {
    if (vue.replaceChildren((props) => holdsFunction(props, added))) explain(file, 'mounted a child again', cause)
    lookForOldCode(file, removed)
    endUpdate()
  })
}

/** For an instance that Vue has not mounted again, such as one under `v-once`, or a copy. */
export function onOldInstance(file: HotFile): void {
  if (!isIdle()) return
  const cause = 'an old instance is still on the page. Look for a `v-once` around it, or a copy of its options.'
  if (file.step === 'importers') reloadPage(file, cause)
  else passOn(file, cause)
}
