const part = (): unknown => h('i')

export default {
  setup: () => () => <p {...{ class: 'a' }}>{part()}</p>,
}

export const spec = {
  name: 'with compositionAPI, any function may call h',
  vue: 2.7,
  options: { compositionAPI: true },
  html: '<p class="a"><i></i></p>',
}
