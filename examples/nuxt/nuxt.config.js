import vueJsx from '@hewn/vite-plugin-vue-jsx'

export default { vite: { plugins: [vueJsx()], vueJsx: { exclude: /./ } } }
