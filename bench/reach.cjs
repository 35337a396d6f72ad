// The share of real libraries' elements that `optimize` can reuse, and the commonest reasons for the rest.
const { transform } = require('@hewn/compiler')
const { scriptsOf, VUE2_LIBRARIES, vuetifySources } = require('../test/support/libraries.cjs')
const { printTable } = require('./statistics.cjs')

const LIBRARIES = [
  { name: 'Vuetify', vue: 3, filename: 'a.tsx', sources: [...vuetifySources().values()] },
  ...Object.entries(VUE2_LIBRARIES).map(([name, folder]) => ({
    name,
    vue: 2,
    filename: 'a.jsx',
    sources: scriptsOf(folder).map(({ code }) => code),
  })),
]

const REASONS_SHOWN = 5

const rows = LIBRARIES.map(({ name, vue, filename, sources }) => {
  const all = sources.flatMap((source) => transform(source, { filename, vue, optimize: true }).reuse)
  const counts = new Map()
  for (const { reason } of all) counts.set(reason, (counts.get(reason) ?? 0) + 1)
  const share = (reason) => `${Math.round((100 * (counts.get(reason) ?? 0)) / all.length)}%`
  const reasons = [...counts.keys()].filter(Boolean).sort((a, b) => counts.get(b) - counts.get(a))
  return {
    Library: name,
    Elements: all.length,
    Reusable: share(undefined),
    'Commonest reasons for the rest': reasons
      .slice(0, REASONS_SHOWN)
      .map((reason) => `\`${reason}\` ${share(reason)}`)
      .join(', '),
  }
})

printTable('Elements that stand in a subtree which is reused while its values are the same', rows)
