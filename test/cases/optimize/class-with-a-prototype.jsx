const base = { big: true }

export default {
  render() {
    return (
      <div>
        <p class={{ __proto__: base, on: this.isOn }}>
          <b />
          <b />
        </p>
      </div>
    )
  },
}

export const spec = {
  name: 'a class object keeps its prototype',
  vue: 'any',
  template: '<div><p :class="{ on: isOn, big: true }"><b></b><b></b></p></div>',
  data: { isOn: false },
  steps: [['set', 'isOn', true]],
}
