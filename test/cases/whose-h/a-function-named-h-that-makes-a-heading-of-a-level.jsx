export default {
  render() {
    const h = (level, text) => this.$createElement('h' + level, text)
    return (
      <div>
        {h(1, 'Title')}
        <p>x</p>
      </div>
    )
  },
}

export const spec = {
  name: 'a function named h that makes a heading of a level',
  html: '<div><h1>Title</h1><p>x</p></div>',
}
