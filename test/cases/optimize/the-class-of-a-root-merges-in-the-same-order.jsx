const Kid = {
  render() {
    return <b class="own" />
  },
}

export default {
  render() {
    return (
      <p>
        <Kid staticClass="outer" />
      </p>
    )
  },
}

export const spec = {
  name: 'the class of a root merges in the same order',
  html: '<p><b class="outer own"></b></p>',
}
