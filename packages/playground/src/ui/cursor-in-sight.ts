// The bar of problems comes a moment after the typing. It takes its room from the editor, or lies over the editor where
// the page scrolls.
import { StateEffect } from '@codemirror/state'
import { EditorView } from '@codemirror/view'

const GAP_PX = 6

export function keepCursorInSight(view: EditorView, bar: Element): void {
  /** CodeMirror takes the whole window to be in sight. */
  function scrollPageClearOfBar(): void {
    const cursor = view.coordsAtPos(view.state.selection.main.head)
    const covered = cursor ? cursor.bottom + GAP_PX - (innerHeight - bar.clientHeight) : 0
    if (covered > 0) scrollBy(0, covered)
  }

  const followCursor = EditorView.updateListener.of(({ transactions }) => {
    // CodeMirror does its own scrolling in the next frame, and has asked for that frame first.
    if (view.hasFocus && transactions.some((step) => step.scrollIntoView)) requestAnimationFrame(scrollPageClearOfBar)
  })
  view.dispatch({ effects: StateEffect.appendConfig.of(followCursor) })

  const sizes = new ResizeObserver(() => view.hasFocus && view.dispatch({ scrollIntoView: true }))
  sizes.observe(view.dom)
  sizes.observe(bar)
}
