import vueJsx from '@hewn/vite-plugin-vue-jsx'

export default { plugins: [vueJsx()] }
