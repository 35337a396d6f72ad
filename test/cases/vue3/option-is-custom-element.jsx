export default {
  render() {
    return (
      <x-tag a="1">
        <b />
      </x-tag>
    )
  },
}

export const spec = {
  name: 'option isCustomElement',
  vue: 3,
  options: { isCustomElement: (tag) => tag.startsWith('x-') },
  html: '<x-tag a="1"><b></b></x-tag>',
}
