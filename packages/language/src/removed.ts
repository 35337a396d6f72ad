// APIs that Vue 3 has removed. Each table says what to write instead.
type Replacements = Record<string, string>

export const REMOVED_MEMBERS: Replacements = {
  $listeners: '`onClick` and its like from `$.vnode.props`, and list their events in `emits`',
  $children: 'a `ref` on each child',
  $vnode: '`this.$.vnode`',
  $set: 'a plain assignment',
  $delete: '`delete object[key]`, or `splice` for an array',
  $on: 'a listener prop, or use an emitter library in place of both this and its `$emit`',
  $once: 'a listener prop, or use an emitter library in place of both this and its `$emit`',
  $off: 'a listener prop, or use an emitter library in place of both this and its `$emit`',
  $mount: '`createApp(component).mount(element)`',
  $destroy: '`app.unmount()`, or leave the component out of the render',
  $isServer: "`typeof window === 'undefined'`",
  _uid: '`this.$.uid`',
  _vnode: '`this.$.subTree`',
  _isDestroyed: '`this.$.isUnmounted`',
}

/** Members of `$options`, and an element's `__vue__`. */
export const REMOVED_INTERNALS: Replacements = {
  propsData: '`this.$.vnode.props`',
  _componentTag: '`this.$options.name`',
  _renderChildren: '`this.$slots.default?.()`',
  __vue__: 'a `ref` on the component',
}

export const REMOVED_VNODE_MEMBERS: Replacements = {
  tag: '`vnode.type`, which is the name of an element, a component, or a symbol for text and comments',
  data: '`vnode.props`, which is flat, and change it with `cloneVNode`',
  text: '`vnode.children`, where `vnode.type` is `Text`',
  isComment: '`vnode.type === Comment`',
  elm: '`vnode.el`',
  context: '`binding.instance` in a directive',
  child: '`vnode.component.proxy`',
  componentInstance: '`vnode.component.proxy`',
  componentOptions: '`vnode.type`, `vnode.props` and `vnode.children`',
  fnOptions: '`vnode.type`',
  fnContext: '`vnode.ctx`',
}

/** Members of the context that `setup` receives. */
export const REMOVED_CONTEXT_MEMBERS: Replacements = {
  listeners: '`attrs`, which now holds the listeners',
  refs: 'a `ref()` for each element',
  root: '`getCurrentInstance().proxy.$root`',
  parent: '`getCurrentInstance().proxy.$parent`',
}

/** The members of the constructor `Vue`. */
export const REMOVED_GLOBALS: Replacements = {
  extend: '`defineComponent`',
  component: '`app.component`',
  directive: '`app.directive`',
  mixin: '`app.mixin`',
  use: '`app.use`',
  config: '`app.config`',
  prototype: '`app.config.globalProperties`',
  filter: 'a function, and call it',
  set: 'a plain assignment',
  delete: '`delete object[key]`, or `splice` for an array',
  observable: '`reactive`',
  nextTick: "`import { nextTick } from 'vue'`",
  util: 'the helper yourself',
}

export const REMOVED_EXPORTS: Replacements = {
  set: 'a plain assignment',
  del: '`delete object[key]`, or `splice` for an array',
  useListeners: '`useAttrs`',
}

export const REMOVED_OPTIONS: Replacements = { filters: 'methods, and call them' }

export const RENAMED_HOOKS: Replacements = { beforeDestroy: 'beforeUnmount', destroyed: 'unmounted' }

export const RENAMED_DIRECTIVE_HOOKS: Replacements = {
  bind: 'beforeMount',
  inserted: 'mounted',
  update: 'beforeUpdate',
  componentUpdated: 'updated',
  unbind: 'unmounted',
}
