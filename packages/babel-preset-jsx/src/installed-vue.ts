export { installedMajor, installedVue } from '@hewn/compiler-core/project/installed-vue'
