const Tag = (h) => <b />

export default {
  render(h) {
    return Tag(h)
  },
}

export const spec = {
  name: 'option functional: false',
  options: { functional: false },
  html: '<b></b>',
}
