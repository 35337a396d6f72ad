const price = { toString: () => '$1' }
const part = <b />

export default {
  render: () => (
    <p>
      <>{price}</>
      <>{part}</>
    </p>
  ),
}

export const spec = {
  name: 'a fragment takes neither a vnode nor an object with a text for slots',
  vue: 3,
  html: '<p>$1<b></b></p>',
}
