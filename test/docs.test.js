const { existsSync, readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { toCommonJs, transform } = require('./support/compile.cjs')
const { root } = require('./support/loader.cjs')
const { esbuild } = require('./support/other-compilers.cjs')

const list = (folder, name) => readdirSync(path.join(root, folder)).map((entry) => path.join(folder, entry, name))
const pages = ['README.md', 'CONTRIBUTING.md', ...list('docs', ''), ...list('packages', 'README.md')]
  .filter((file) => file.endsWith('.md') && existsSync(path.join(root, file)))
  .map((file) => ({ file, text: readFileSync(path.join(root, file), 'utf8') }))

const samples = pages.flatMap(({ file, text }) =>
  [...text.matchAll(/^```([jt]sx)(.*)\n([^]*?)^```|<script type="text\/babel".*>([^]*?)<\/script>/gm)].map((match) => ({
    place: `${file}:${text.slice(0, match.index).split('\n').length}`,
    ts: match[1] === 'tsx',
    words: match[2] ?? '',
    source: match[3] ?? match[4],
  })),
)

test.each(samples)('the sample at $place compiles with no warning', ({ ts, words, source }) => {
  if (words.includes('automatic')) return expect(esbuild(source)).toContain('@hewn/vue-jsx/jsx-runtime')
  const { code, metadata } = transform(source, {
    ts,
    options: { vue: words.includes('vue3') ? 3 : 2, vue2Syntax: words.includes('vue2Syntax') },
  })
  expect(metadata.hewn).toBeUndefined()
  expect(toCommonJs(code)).toMatch(/h\(|h\d*\(|VNode/)
})

test.each(pages)('the links in $file lead somewhere', ({ file, text }) => {
  const anchorsOf = (target) =>
    [...readFileSync(target, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = [...text.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].filter(([, link, anchor]) => {
    const target = link ? path.join(root, path.dirname(file), link) : path.join(root, file)
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
