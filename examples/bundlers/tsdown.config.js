import vueJsx from '@hewn/unplugin-vue-jsx/rolldown'

export default { entry: 'src/App.tsx', deps: { neverBundle: ['vue'] }, plugins: [vueJsx()] }
