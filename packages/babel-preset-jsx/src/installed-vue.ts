export { installedMajor, installedVue } from '@hewn/compiler/host/installed-vue'
