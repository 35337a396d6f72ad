export default {
  render() {
    // prettier-ignore
    return (
      <p>
        one
        two {'three'}{' '}
        {/* gone */}<b> x </b>&nbsp;&amp;
      </p>
    )
  },
}

export const spec = {
  name: 'whitespace follows JSX',
  html: '<p>one two three <b> x </b>\u00a0&</p>',
}
