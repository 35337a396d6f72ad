import vueJsx from '@hewn/vite-plugin-vue-jsx'

// The target follows the installed Vue: try `npm install vue@2`, then `npm install vue@3`.
export default { plugins: [vueJsx({ vue2Syntax: true })] }
