class V {
  #m() {
    return <b />
  }
  m() {
    return this.#m()
  }
}

export default {
  render() {
    return <p>{new V().m()}</p>
  },
}

export const spec = {
  name: 'a private method',
  html: '<p><b></b></p>',
}
