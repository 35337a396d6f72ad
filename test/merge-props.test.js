const fc = require('fast-check')
const mergeProps = require('@hewn/babel-helper-vue-jsx-merge-props')

const seeded = { seed: 2, numRuns: 300 }

function deepFreeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

let calls = []
const callback = fc.nat(9).map((id) => () => calls.push(id))
const key = fc.constantFrom('a', 'b', 'constructor', 'toString')
const group = (value) => fc.option(fc.dictionary(key, value, { noNullPrototype: true }), { nil: undefined })
const listeners = group(fc.oneof(callback, fc.array(callback, { maxLength: 2 }), fc.constant(undefined)))
const data = fc.option(
  fc.record(
    {
      class: fc.oneof(key, fc.array(key, { maxLength: 2 }), group(fc.boolean())),
      style: fc.oneof(
        fc.constantFrom('top: 0', 'left: 1px; top: 2px'),
        group(key),
        fc.array(group(key), { maxLength: 2 }),
      ),
      key: fc.option(fc.nat(3)),
      attrs: group(fc.nat(3)),
      domProps: group(fc.nat(3)),
      scopedSlots: group(callback),
      on: listeners,
      nativeOn: listeners,
      hook: group(callback),
      directives: fc.array(fc.record({ name: key }), { maxLength: 2 }),
    },
    { requiredKeys: [] },
  ),
)

// Chained hooks are new functions, so they are compared by what they call.
function observe({ hook = {}, ...rest }) {
  const run = (fn) => ((calls = []), fn(), calls)
  return { ...rest, hook: Object.entries(hook).map(([name, fn]) => [name, run(fn)]) }
}

test('merging is associative, and leaves frozen inputs alone', () => {
  fc.assert(
    fc.property(data, data, data, (...parts) => {
      const [a, b, c] = deepFreeze(parts)
      const flat = observe(mergeProps([a, b, c]))
      expect(observe(mergeProps([mergeProps([a, b]), c]))).toEqual(flat)
      expect(observe(mergeProps([a, mergeProps([b, c])]))).toEqual(flat)
    }),
    seeded,
  )
})

test('nothing that Vue writes to is shared with an input', () => {
  fc.assert(
    fc.property(data, (part) => {
      const merged = mergeProps([deepFreeze(part)])
      const written = [
        merged,
        merged.attrs,
        merged.on,
        merged.nativeOn,
        merged.hook,
        merged.scopedSlots,
        ...(merged.directives ?? []),
      ]
      expect(written.filter((one) => one && Object.isFrozen(one))).toEqual([])
    }),
    seeded,
  )
})

test('classes and styles accumulate in order, groups merge by key, and the rest is replaced', () => {
  expect(
    mergeProps([
      { class: 'a', style: 'top: 0', attrs: { x: 1, y: 1 }, key: 1 },
      null,
      { class: ['b', { c: true }], style: { left: 0 }, attrs: { y: 2 }, key: 2 },
    ]),
  ).toEqual({ class: ['a', 'b', { c: true }], style: [{ top: '0' }, { left: 0 }], attrs: { x: 1, y: 2 }, key: 2 })
})

test('`__proto__` is only data', () => {
  const merged = mergeProps([
    JSON.parse('{"__proto__":{"a":1},"attrs":{"__proto__":{"b":1}}}'),
    JSON.parse('{"attrs":{"__proto__":2}}'),
  ])
  expect([merged.a, merged.attrs.b, {}.a]).toEqual([undefined, undefined, undefined])
  expect(Object.entries(merged.attrs)).toEqual([['__proto__', 2]])
})
