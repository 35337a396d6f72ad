function Badge({ children }) {
  return <b>{children}</b>
}
const dot = () => <i />

export default { components: { Badge, dot, Inline: () => <u /> }, template: '<p><Badge>x</Badge><dot /><Inline /></p>' }

export const spec = {
  name: 'a function is registered as a component',
  html: '<p><b>x</b><i></i><u></u></p>',
}
