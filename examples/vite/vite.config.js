import vueJsx from '@hewn/vite-plugin-vue-jsx'
import vue from '@vitejs/plugin-vue2'

export default {
  plugins: [vue(), vueJsx({ optimize: true, exclude: /\.other\.jsx$/ })],
  ssr: { noExternal: ['vue-class-component'] },
}
