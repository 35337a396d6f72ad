// The playground's account of a broken tag, for each tag of its examples. The browser tests show it on the page.
const { readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { parse } = require('@babel/parser')
const { traverseFast } = require('@babel/types')
const { buildSync } = require('esbuild')
const { root } = require('./support/loader.cjs')

const playground = path.join(root, 'packages/playground')

function loadFinder() {
  const contents = 'export * from "./unclosed-tag"; export * from "./unended-tag"'
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: path.join(playground, 'src/compile') },
    tsconfig: path.join(root, 'tsconfig.json'),
    external: ['@babel/*'],
    bundle: true,
    format: 'cjs',
    write: false,
  })
  const loaded = {}
  new Function('module', 'require', outputFiles[0].text)(loaded, require)
  const { findUnclosedTag, findUnendedTag } = loaded.exports
  return (source, errorAt) => findUnendedTag(source, errorAt) ?? findUnclosedTag(source, errorAt)
}

const findMistake = loadFinder()
const read = (source) => parse(source, { sourceType: 'module', plugins: ['jsx', 'typescript'] })

/** With a range cut out: nothing if it still parses, or else where the playground puts the blame. */
function blameWithout(source, from, to) {
  const broken = source.slice(0, from) + source.slice(to)
  try {
    read(broken)
    return []
  } catch ({ pos }) {
    return [{ around: broken.slice(from - 20, from + 20), tagAt: findMistake(broken, pos)?.range[0] }]
  }
}

describe.each(readdirSync(path.join(playground, 'examples')))('%s', (name) => {
  const source = readFileSync(path.join(playground, 'examples', name), 'utf8')
  const elements = []
  traverseFast(read(source), (node) => {
    if (node.type === 'JSXElement') elements.push([node.openingElement, node.closingElement])
    if (node.type === 'JSXFragment') elements.push([node.openingFragment, node.closingFragment])
  })

  test('a missing closing tag, slash or end is blamed on its tag', () => {
    const cuts = elements.flatMap(([opening, closing]) =>
      closing
        ? [
            [closing.start, closing.end, opening],
            [closing.start + 1, closing.start + 2, opening],
            [closing.end - 1, closing.end, closing],
          ]
        : [[opening.end - 2, opening.end - 1, opening]],
    )
    const blamed = cuts.flatMap(([from, to, tag]) => blameWithout(source, from, to).map((one) => [one, tag]))
    expect(blamed).not.toEqual([])
    for (const [blame, { start }] of blamed) expect(blame).toEqual({ ...blame, tagAt: start })
  })

  test('a missing bracket, quote or comma is blamed on no tag', () => {
    const blamed = [...source.matchAll(/[(){}[\]"',]/g)].flatMap(({ index }) => blameWithout(source, index, index + 1))
    expect(blamed).not.toEqual([])
    expect(blamed.filter(({ tagAt }) => tagAt !== undefined)).toEqual([])
  })
})
