// Real code gains no error from `vue3-types`. Outside its own repository, Vuetify has some without them.
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { parse } = require('@babel/parser')
const { traverseFast } = require('@babel/types')
const { inModules } = require('./support/libraries.cjs')
const { tsc } = require('./support/tsc.cjs')
const { writeVuetify } = require('./support/vuetify-project.cjs')

/** TypeScript reports one error for a tag, at whichever attribute it meets first. So each counts as its tag's. */
function placesOfErrors(output) {
  const tagsByFile = new Map()
  function tagsIn(file) {
    const tags = []
    const tree = parse(readFileSync(file, 'utf8'), { sourceType: 'module', plugins: ['jsx', 'typescript'] })
    traverseFast(tree, ({ type, loc }) => void (type === 'JSXOpeningElement' && tags.push(loc)))
    return tags
  }
  return [...output.matchAll(/^(.+\.tsx)\((\d+),\d+\): error/gm)].map(([, file, line]) => {
    if (!tagsByFile.has(file)) tagsByFile.set(file, tagsIn(file))
    const tag = tagsByFile.get(file).findLast(({ start, end }) => start.line <= line && line <= end.line)
    return `${path.basename(file)}:${tag?.start.line ?? line}`
  })
}

test('Vuetify’s TSX gains no error, and its slots lose theirs', () => {
  const folder = mkdtempSync(inModules('.hewn-types-'))
  try {
    const { files, options } = writeVuetify(folder)
    const types = path.join(folder, 'types.ts')
    writeFileSync(types, "import '@hewn/vue-jsx/vue3-types'")
    const before = placesOfErrors(tsc(6, files, options).stdout)
    const after = placesOfErrors(tsc(6, [types, ...files], options).stdout)
    expect(after.filter((place) => !before.includes(place))).toEqual([])
    expect(after.length).toBeLessThan(before.length - 100)
  } finally {
    rmSync(folder, { recursive: true })
  }
})
