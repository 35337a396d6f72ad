// For Vue 2.6. Build it with COMPOSITION_API=true and `--env entry=./src/composition.js`.
import CompositionApi, { ref } from '@vue/composition-api'
import Vue from 'vue'
import Greeting from './Greeting'

Vue.use(CompositionApi)

function setup() {
  const [name, count] = [ref(''), ref(0)]
  return () => (
    <form vOn:submit_prevent={() => count.value++}>
      <input vModel={name.value} />
      <button>Count</button>
      <Greeting name={name.value} count={count.value} />
    </form>
  )
}

new Vue({ setup }).$mount('#app')
