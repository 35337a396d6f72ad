import vueJsx from '@hewn/unplugin-vue-jsx/rolldown'

export default { input: 'src/main.js', plugins: [vueJsx()] }
