const tools = new Map([['wrap', (h) => (tag, children) => h(tag, { class: 'w' }, children)]])
const view = (h) => {
  h = tools.get('wrap')(h)
  return <b>x</b>
}
export default { render: (h) => view(h) }

export const spec = {
  name: 'a helper wraps its h with a function from out of sight',
  html: '<b class="w">x</b>',
}
