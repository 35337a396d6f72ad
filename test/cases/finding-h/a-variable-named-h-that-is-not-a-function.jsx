export default {
  render() {
    const h = 9
    return (
      <p>
        {[h, 10].map((h) => (
          <b>{h}</b>
        ))}
      </p>
    )
  },
}

export const spec = {
  name: 'a variable named h that is not a function',
  html: '<p><b>9</b><b>10</b></p>',
}
