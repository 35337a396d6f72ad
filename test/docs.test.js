const { existsSync, readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { toCommonJs, transform } = require('./support/compile.cjs')
const { root } = require('./support/loader.cjs')
const { esbuild } = require('./support/other-compilers.cjs')
const { outputFaults, surveySource } = require('./support/output-faults.cjs')
const { createStage } = require('./support/stage.cjs')
const { createProject } = require('./support/typed-project.cjs')

const list = (folder, name) => readdirSync(path.join(root, folder)).map((entry) => path.join(folder, entry, name))
const pages = ['README.md', 'CONTRIBUTING.md', ...list('docs', ''), ...list('packages', 'README.md')]
  .filter((file) => file.endsWith('.md') && existsSync(path.join(root, file)))
  .map((file) => ({ file, text: readFileSync(path.join(root, file), 'utf8') }))

function vueVersionsOf(words) {
  if (words.includes('both')) return [2, 3]
  return words.includes('vue3') ? [3] : [2]
}

const samples = pages.flatMap(({ file, text }) =>
  [...text.matchAll(/^```([jt]sx)(.*)\n([^]*?)^```|<script type="text\/babel".*>([^]*?)<\/script>/gm)].flatMap(
    (match) =>
      vueVersionsOf(match[2] ?? '').map((vue) => ({
        location: `${file}:${text.slice(0, match.index).split('\n').length}`,
        ts: match[1] === 'tsx',
        vue,
        words: match[2] ?? '',
        source: match[3] ?? match[4],
      })),
  ),
)

const isAutomatic = ({ words }) => words.includes('automatic')

// Props are read from types by the Vue that a file has installed.
const vue3Project = createProject()
afterAll(vue3Project.remove)

function transformSample({ source, ts, vue, words }) {
  return transform(source, {
    ts,
    ...(ts && vue === 3 && { filename: vue3Project.at('case.tsx') }),
    options: { vue, vue2Syntax: words.includes('vue2Syntax') },
  })
}

const babelSamples = samples.filter((sample) => !isAutomatic(sample))

test.each(babelSamples)('the sample at $location compiles for Vue $vue with every element and no warning', (sample) => {
  const { code, metadata } = transformSample(sample)
  expect(metadata.hewn).toBeUndefined()
  // Vapor has no call for each element.
  const isFault = (one) => !/vapor/i.test(sample.source) || !one.endsWith('has no call')
  expect(outputFaults(sample.source, code, { ts: sample.ts }).filter(isFault)).toEqual([])
})

test.each(samples.filter(isAutomatic))(
  'the sample at $location compiles for the automatic runtime',
  ({ source, ts }) => {
    const code = esbuild(source)
    expect(code).toContain('@hewn/vue-jsx/jsx-runtime')
    expect(outputFaults(source, code, { ts, provided: ['require', 'module'] })).toEqual([])
  },
)

/** Most samples are excerpts, which lean on variables or files that the page does not show. */
function isWholeComponent({ source, ts }) {
  const importsAFile = /from ['"]\./.test(source)
  const isSelfContained = surveySource(source, ts).freeVariables.every((name) => name === 'h')
  return /^export default/m.test(source) && isSelfContained && !importsAFile
}

test.each(babelSamples.filter(isWholeComponent))('the component at $location mounts on Vue $vue', async (sample) => {
  const stage = createStage(/Vapor/.test(sample.source) ? 'vapor' : sample.vue === 3 ? 'vue3' : 'vue')
  const code = toCommonJs(transformSample(sample).code)
  const { frames, warnings } = await stage.play(() => stage.evaluate(code).default)
  // A sample may leave out the data and methods that its render function reads.
  expect(warnings.filter((warning) => !/not defined on (the )?instance/.test(warning))).toEqual([])
  const outermostTag = frames[0].html.match(/^<([\w-]+)/)?.[1]
  expect(surveySource(sample.source, sample.ts).tags).toContain(outermostTag)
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

describe('a recipe of the manual is the file that the end-to-end tests run', () => {
  const setup = readFileSync(path.join(root, 'docs/setup.md'), 'utf8')
  const files = [
    ...readdirSync(path.join(root, 'examples/bundlers'))
      .filter((name) => /(\.config|^esbuild)\.js$/.test(name))
      .map((name) => `bundlers/${name}`),
    'nuxt/nuxt.config.js',
  ]
  test.each(files)('%s', (file) => {
    expect(setup).toContain(`// ${path.basename(file)}\n${readFileSync(path.join(root, 'examples', file), 'utf8')}`)
  })
})
