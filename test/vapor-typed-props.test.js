const { HOSTS } = require('./support/hosts.cjs')
const { serialize } = require('./support/page.cjs')
const { createStage } = require('./support/stage.cjs')
const { createProject } = require('./support/typed-project.cjs')

const { Vue, evaluate } = createStage('vapor')
const project = createProject({}, 'vue36')
afterAll(project.remove)

test.each([
  '(props: Props) => () => <b>{props.label}{String(props.open)}</b>',
  '(props: Props) => () => <b>{props.label}{String(props.open)}</b>, { name: "Card" }',
  '{ setup: (props: Props) => () => <b>{props.label}{String(props.open)}</b> }',
])('a Vapor component gets its props from their type: %s', (definition) => {
  const source = `import { defineVaporComponent } from 'vue'
    interface Props { label: string; open?: boolean }
    export default defineVaporComponent(${definition})`
  for (const { compile } of HOSTS) {
    const code = compile(source, { ts: true, filename: project.at('Card.tsx'), options: { vue: 3 } })
    const host = document.createElement('div')
    Vue.createVaporApp(evaluate(code).default, { label: 'a' }).mount(host)
    expect(serialize(host.firstElementChild)).toBe('<b>afalse</b>')
  }
})
