export default {
  render() {
    const { data } = <input vModel={1} vOn:click={2} />
    return <p>{data.directives.map((d) => d.name + d.value)}</p>
  },
}

export const spec = {
  name: 'options vModel and vOn: false leave directives',
  options: { vModel: false, vOn: false },
  html: '<p>model1on2</p>',
}
