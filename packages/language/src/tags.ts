import { includes } from './includes.js'
import { HTML_TAGS, VUE2_HTML_TAGS, VUE2_SVG_TAGS } from './platform.mjs'

/** Whether today's HTML has the element. */
export const isStandardTag = (name: string): boolean => includes(HTML_TAGS, name)

/** Whether `@vue/babel-preset-jsx` takes the tag for an element of SVG. */
export const isVue2SvgTag = (name: string): boolean => includes(VUE2_SVG_TAGS, name)

/** Whether `@vue/babel-preset-jsx` takes the tag for an HTML or SVG element. */
export const isVue2Tag = (name: string): boolean => includes(VUE2_HTML_TAGS, name) || isVue2SvgTag(name)
