export default {
  render() {
    return (
      <p>
        {null}
        {false}
        {undefined}
        {0}
        {[[<a />], 'x']}
        {...[<b />, <i />]}
      </p>
    )
  },
}

export const spec = {
  name: 'empty, nested and spread children',
  html: '<p>0<a></a>x<b></b><i></i></p>',
}
