export default () => <em>Well counted</em>
