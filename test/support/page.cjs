// One jsdom page as the global environment.
function openPage() {
  if (globalThis.window) return globalThis.window
  const { window } = new (require('jsdom').JSDOM)('<!doctype html><body></body>', {
    pretendToBeVisual: true,
    url: 'http://localhost/',
  })
  const names = [
    'document',
    'Element',
    'SVGElement',
    'HTMLElement',
    'Node',
    'Event',
    'Document',
    'ShadowRoot',
    'MouseEvent',
    'Text',
    'Comment',
    'MutationObserver',
    'MathMLElement',
    'cancelAnimationFrame',
  ]
  for (const name of [...names, 'getComputedStyle', 'requestAnimationFrame']) globalThis[name] = window[name]
  for (const name of Object.getOwnPropertyNames(window))
    if (/^HTML\w+Element$/.test(name)) globalThis[name] = window[name]
  // What jsdom lacks, and real libraries expect.
  class ResizeObserver {
    observe() {}
    unobserve() {}
    disconnect() {}
  }
  for (const scope of [window, globalThis]) Object.assign(scope, { ResizeObserver, CSS: { supports: () => false } })
  globalThis.navigator ??= window.navigator
  globalThis.window = window
  return window
}

// Attributes sorted, comments dropped, live form state as `.value`, `.checked`, `.selected`.
function serialize(node) {
  if (node.nodeType === 3) return node.data
  if (node.nodeType !== 1) return ''
  const parts = [...node.attributes]
    .filter(({ name, value }) => value !== '' || (name !== 'class' && name !== 'style'))
    .map(({ name, value, namespaceURI }) => `${namespaceURI?.endsWith('xlink') ? '@' : ''}${name}="${value}"`)
    .sort()
  if (/^(input|textarea)$/.test(node.localName) && node.value) parts.push(`.value="${node.value}"`)
  for (const flag of ['checked', 'selected', 'muted']) if (node[flag] === true) parts.push(`.${flag}`)
  return `<${[node.localName, ...parts].join(' ')}>${[...node.childNodes].map(serialize).join('')}</${node.localName}>`
}

module.exports = { openPage, serialize }
