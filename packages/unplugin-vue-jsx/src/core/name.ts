export const PLUGIN_NAME = 'hewn:vue-jsx'
export const PACKAGE_NAME = '@hewn/unplugin-vue-jsx'
