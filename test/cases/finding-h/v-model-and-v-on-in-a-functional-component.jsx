import { log } from 'fixtures'

const Field = ({ props }) => <input vModel_number={props.form.n} vOn:keyup_esc={log} />

export default {
  data: () => ({ form: { n: 0 } }),
  render() {
    return (
      <p>
        <Field form={this.form} />
        {typeof this.form.n}
        {this.form.n}
      </p>
    )
  },
}

export const spec = {
  name: 'vModel and vOn in a functional component',
  steps: [
    ['type', 'input', '4'],
    ['key', 'input', 'Escape'],
  ],
  html: '<p><input .value="4"></input>number4</p>',
  log: ['keyup'],
}
