// What can happen to a mounted program. Most steps change one value, so that most of the page could be reused.
const fc = require('fast-check')
const { createRow } = require('./kit.cjs')

const nth = (items, index) => items[index % items.length]

function fire(element, type) {
  // A plain event, so that a click does not toggle a checkbox.
  const event = new window.Event(type, { bubbles: true, cancelable: true })
  // Vue ignores an event stamped before its listener was attached.
  Object.defineProperty(event, 'timeStamp', { value: Number.MAX_SAFE_INTEGER })
  element?.dispatchEvent(event)
  return event
}

const ACTIONS = {
  render: ({ vm }) => vm.$forceUpdate(),
  toggle: ({ state }, name) => (state[name] = !state[name]),
  set: ({ state }, name, value) => (state[name] = value),
  /** Rows that stay keep their objects. */
  arrange({ state }, name, ids) {
    state[name] = ids.map((id) => state[name].find((row) => row.id === id) ?? createRow(id))
  },
  copyRows: ({ state }) => (state.rows = state.rows.map((row) => ({ ...row }))),
  editRow({ state }, index, field) {
    const row = nth(state.rows, index)
    if (row) row[field] = field === 'done' ? !row.done : `${row.label}+`
  },
  reverseInPlace({ state }) {
    state.rows.reverse()
    state.rows.forEach((row) => row.below?.reverse())
  },
  editObjects({ state }) {
    const attributes = state.spread.attrs ?? state.spread
    state.classes.lit = !state.classes.lit
    state.styles.color = state.classes.lit ? 'red' : 'blue'
    attributes.lang = state.classes.lit ? 'en' : 'fr'
  },
  editPlainObject({ plain, vm }) {
    plain.count++
    vm.$forceUpdate()
  },
  doubleClick: ({ host }, selector, index) => fire(nth(host.querySelectorAll(selector), index), 'dblclick'),
  focusAndType({ host }, index, text) {
    const input = nth(host.querySelectorAll('input'), index)
    if (!input) return
    input.focus()
    if (input.type === 'checkbox') input.checked = !input.checked
    else input.value = text
    fire(input, input.type === 'checkbox' ? 'change' : 'input')
  },
}

const pick = fc.constantFrom
const index = fc.nat(40)
const action = (weight, name, ...parameters) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...parameters) })

const change = fc.oneof(
  action(2, 'render'),
  action(7, 'toggle', pick('a', 'b', 'c')),
  action(2, 'set', pick('s'), pick('p', 'q', '')),
  action(2, 'set', pick('n'), fc.nat(2)),
  action(4, 'arrange', pick('rows', 'rows', 'others'), fc.shuffledSubarray([1, 2, 3, 4])),
  action(1, 'copyRows'),
  action(3, 'editRow', index, pick('label', 'done')),
  action(1, 'reverseInPlace'),
  action(1, 'editObjects'),
  action(1, 'editPlainObject'),
  action(3, 'doubleClick', pick('button', 'button', '*'), index),
  action(3, 'focusAndType', index, pick('x', 'y')),
)

/** A step is one change, or two before the same render. */
const steps = fc.noBias(fc.array(fc.array(change, { minLength: 1, maxLength: 2 }), { maxLength: 24, size: 'max' }))

const perform = (step, target) => step.forEach(([name, ...parameters]) => ACTIONS[name](target, ...parameters))

module.exports = { fire, perform, steps }
