<script>
import Greeting from './Greeting'

const counter = (vm) => <button onClick={() => vm.count++}>Count</button>

export default {
  data: () => ({ name: '', count: 0 }),
  render() {
    return <main>{[<input vModel={this.name} />, counter(this), <Greeting props={this.$data} />]}</main>
  },
}
</script>

<style scoped>
button {
  color: rgb(0, 128, 0);
}
</style>
