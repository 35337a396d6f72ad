export default {
  render(make) {
    const row = (h) => <a />
    return row((tag) => make(tag, 'mine'))
  },
}

export const spec = {
  name: 'an h of the user is the one called',
  html: '<a>mine</a>',
}
