import { onScopeDispose } from 'vue3'

/** Options may come from a list, a slot or a component, and none of those tells the `<select>`. */
export function onOptionsChanged(select: Element, pick: () => unknown): void {
  const observer = new MutationObserver((changes) => {
    // Picking writes the attribute of the `<select>` itself.
    if (changes.some(({ type, target }) => type === 'childList' || target !== select)) pick()
  })
  observer.observe(select, { subtree: true, childList: true, attributeFilter: ['value'] })
  onScopeDispose(() => observer.disconnect())
}
