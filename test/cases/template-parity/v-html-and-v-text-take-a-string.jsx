export default {
  render: () => (
    <p>
      <b v-html="<i>a</i>" />
      <u v-text="<i>" />
    </p>
  ),
}

export const spec = {
  name: 'v-html and v-text take a string',
  vue: 'any',
  html: '<p><b><i>a</i></b><u><i></u></p>',
}
