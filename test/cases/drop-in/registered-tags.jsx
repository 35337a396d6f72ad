export default {
  render() {
    return (
      <div>
        <probe label="a" />
        <keep-alive>
          <counter />
        </keep-alive>
      </div>
    )
  },
}

export const spec = {
  name: 'registered tags',
  template: '<div><probe label="a" /><keep-alive><counter /></keep-alive></div>',
}
