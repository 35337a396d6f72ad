const Read = (c) => <p>{c.children.map((one) => `${one.data.class} ${one.key} ${one.children[0].key}`)}</p>

export default {
  render() {
    return (
      <div>
        <Read>
          <b class="a">
            <i>x</i>
          </b>
        </Read>
      </div>
    )
  },
}

export const spec = {
  name: 'a component reads the class and keys of its children',
  html: '<div><p>a undefined undefined</p></div>',
}
