const B = { props: ['value'], template: '<textarea @input="$emit(\'input\', $event.target.value)" />' }

export default {
  data: () => ({ s: 'a' }),
  render() {
    return (
      <main>
        <B vModel={this.s} />
        {this.s}
      </main>
    )
  },
}

export const spec = {
  name: 'vModel on a template that emits input',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['type', 'textarea', 'z']],
  html: '<main><textarea .value="z"></textarea>z</main>',
}
