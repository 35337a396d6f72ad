const Tag = ((_: unknown) => <b />) as any

export default {
  render(this: any) {
    return (
      <p>
        <Tag />
      </p>
    )
  },
}

export const spec = {
  name: 'a functional arrow behind a cast',
  html: '<p><b></b></p>',
}
