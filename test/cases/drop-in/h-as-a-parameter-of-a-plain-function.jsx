function cell(h, text) {
  return <td>{text}</td>
}

export default {
  render: (h) => <tr>{cell(h, 'a')}</tr>,
}

export const spec = {
  name: 'h as a parameter of a plain function',
  html: '<tr><td>a</td></tr>',
}
