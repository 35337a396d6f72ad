const { useProject } = require('./support/project.cjs')

describe.each(['9.15', '10'])('ESLint %s', (version) => {
  const project = useProject('eslint')
  const lint = (args = '') => project.run(`npm run -s lint -- ${args}`)
  beforeAll(() => project.install(`--save-dev eslint@${version} @eslint/js@${version}`), 600_000)

  test('reports nothing false', async () => {
    expect(await lint('--rule no-useless-assignment:2 --rule prefer-const:2')).toBe('')
  })

  test('reports and fixes a slip in a .vue file', async () => {
    project.edit('NoteList.vue', '<li ', '<li className="note" ')
    await expect(lint()).rejects.toThrow(/4:50 +warning .*\(react-attribute\) +hewn\/warnings/)
    expect(await lint('--fix')).toBe('')
    expect(project.read('NoteList.vue')).toContain('<li class="note" ')
  })

  test('works alone in a CommonJS config, for the Vue that is installed', async () => {
    project.write('alone.cjs', "module.exports = [require('@hewn/eslint-plugin').configs.recommended]")
    project.write('Card.jsx', 'export default () => <Box><b slot="head" /></Box>')
    expect(await project.run('eslint -c alone.cjs Card.jsx')).toContain('(slot-attribute)')
  })

  test('has named exports', async () => {
    project.write('named.mjs', "import { configs } from '@hewn/eslint-plugin'\nconsole.log(configs.recommended.name)")
    expect(await project.run('node named.mjs')).toBe('hewn/recommended\n')
  })

  test.each(['mts', 'cts'])('has types for a .%s config', async (ending) => {
    project.write(
      `typed.${ending}`,
      `import hewn from '@hewn/eslint-plugin'
      import type { Linter } from 'eslint'
      export const config: Linter.Config[] = [hewn.configs.recommended, { plugins: { hewn } }]
      // @ts-expect-error
      export const missing = hewn.configs.all`,
    )
    expect(await project.run(`tsc --noEmit --strict --skipLibCheck --module nodenext typed.${ending}`)).toBe('')
  })
})
