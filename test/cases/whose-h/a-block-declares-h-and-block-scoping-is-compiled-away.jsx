export default {
  render: function () {
    let px = 0
    if (!px) {
      const h = 40
      px = h * 2
    }
    return <p>{px}</p>
  },
}

export const spec = {
  name: 'a block declares h, and block scoping is compiled away',
  before: ['@babel/preset-env'],
  html: '<p>80</p>',
}
