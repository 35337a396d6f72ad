const { useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visitFolder } = useBrowser()

describe('Rollup', () => {
  const project = useProject('rollup')

  test('a library that uses only spreads bundles neither Vue nor another helper', async () => {
    await project.install()
    expect(await project.run('npm run -s build')).not.toContain('(!)')
    const library = project.read('dist/library.js')
    expect(library).toContain('function mergeProps(')
    expect(library).not.toMatch(/^import|Vue|Model|sortName|ROOT_KEYS|toText|scopedSlots\(|invoke|optimizer/m)
    project.write(
      'use.js',
      "import Vue from 'vue'\nimport { Badge } from './dist/library.js'\nconsole.log(JSON.stringify(new Vue().$createElement(Badge, { class: 'new' }).data.class))",
    )
    expect(await project.run('node use.js')).toBe('["badge","new"]\n')
  })
})

describe('Jest', () => {
  const project = useProject('jest')

  test('babel-jest with @vue/test-utils', async () => {
    await project.install()
    expect(await project.run('npm test')).toMatch(/Tests: +1 passed/)
  })
})

describe('TypeScript with no Babel', () => {
  const project = useProject('typescript')

  test('checks, builds and runs, and catches a wrong prop', async () => {
    await project.install()
    await project.run('npm run build')
    expect(await visitFolder(project.folder)).toEqual([])
    project.edit('src/main.tsx', 'step={1}', 'step="1"')
    await expect(project.run('tsc')).rejects.toThrow(/main\.tsx.*TS2322/)
  })
})

describe('a script tag', () => {
  const project = useProject('script-tag')

  test.each([2, 3])('works on a plain page with Vue %i', async (major) => {
    await project.install(`vue@${major}`)
    if (major === 3) project.edit('index.html', 'dist/vue.js', 'dist/vue.global.js')
    expect(await visitFolder(project.folder)).toEqual([expect.stringContaining('in-browser Babel transformer')])
  })
})
