const shared = Object.freeze({ class: ['a'], style: [{ top: 0 }] })

export default {
  render() {
    return <p {...shared} />
  },
}

export const spec = {
  name: 'a spread object is left as it was',
  vue: 3,
  html: '<p class="a" style="top: 0px;"></p>',
}
