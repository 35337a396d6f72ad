import vueJsx from '@hewn/unplugin-vue-jsx/rspack'
import { pluginVue } from '@rsbuild/plugin-vue'

export default {
  source: { entry: { index: './src/main.js' } },
  html: { mountId: 'app' },
  plugins: [pluginVue()],
  tools: { rspack: { plugins: [vueJsx()] } },
}
