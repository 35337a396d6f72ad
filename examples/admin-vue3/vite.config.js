import vueJsx from '@hewn/vite-plugin-vue-jsx'
import vue from '@vitejs/plugin-vue'

export default { plugins: [vue(), vueJsx()] }
