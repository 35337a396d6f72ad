import { Shell } from 'fixtures'

const Field = ({ props, listeners, parent, children }) => (
  <a onClick={() => listeners.input('z')}>
    {props.value}
    {parent.s}
    {children.length}
  </a>
)

export default {
  data: () => ({ s: 'a' }),
  render() {
    return (
      <main>
        <Shell>
          <Field vModel={this.s}>
            x<b />
          </Field>
        </Shell>
      </main>
    )
  },
}

export const spec = {
  name: 'a functional component gets vModel, its author and text children',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'a']],
  html: '<main><aside><a>zz2</a></aside></main>',
}
