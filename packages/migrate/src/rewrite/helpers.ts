// Small functions that are written into a file, where Vue 3 has no plain counterpart. They need nothing but Vue.
import type * as t from '@babel/types'
import { isCall } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import type { Module } from '../project/modules.js'
import type { Code } from './code.js'
import type { Layout } from './layout.js'

/** `SELF` is the function's name, and `Vue.name` an import. What is in `«»` is written only in TypeScript. */
const HELPERS = {
  slotNodes: `
// What a slot shows, as one flat list of vnodes. If it shows nothing, this gives nothing.
function SELF(content«: any»)«: any» {
  const nodes = [content].flat(Infinity).flatMap((node«: any») => {
    if (node == null || typeof node === 'boolean' || node.type === Vue.Comment) return [];
    if (node.type === Vue.Fragment) return SELF(node.children) ?? [];
    return Vue.isVNode(node) ? node : Vue.createTextVNode(String(node));
  });
  return nodes.some((node«: any») => node.type !== Vue.Text || node.children !== ' ') ? nodes : undefined;
}`,
  flatProps: `
// The props that a data object with groups stands for.
function SELF(data«: any») {
  const { attrs, props, domProps, on, nativeOn, staticClass, staticStyle, ...own } = data || {};
  const marked = (mark«: string», group«: any») =>
    Object.fromEntries(Object.entries(group || {}).map(([name, value]) => [mark + name, value]));
  for (const key of ['directives', 'scopedSlots']) delete own[key];
  const listeners = [Vue.toHandlers(on || {}), marked('on:', nativeOn)];
  return Vue.mergeProps({ class: staticClass, style: staticStyle }, own, attrs, props, marked('.', domProps), ...listeners);
}`,
  directivesOf: `
// The directives of a data object, as \`withDirectives\` takes them.
function SELF(data«: any») {
  return (data?.directives || []).map(({ name, value, arg, modifiers }«: any») => {
    return [name === 'show' ? Vue.vShow : Vue.resolveDirective(name), value, arg, modifiers];
  });
}`,
  listenersOf: `
// The listeners among a component's props, by their events. Each calls the newest one that was given.
function SELF(getProps«: () => any») {
  const keys = Object.keys(getProps() || {}).filter((key) => /^on(?!Vnode)[A-Z]/.test(key));
  const call = (key«: string», args«: unknown[]») => [getProps()[key] || []].flat().map((one«: any») => one(...args)).pop();
  const listeners«: Record<string, any>» = {};
  for (const key of keys) {
    const event = key[2].toLowerCase() + key.slice(3);
    listeners[event] = (...args«: unknown[]») => call(key, args);
    const dashed = event.replace(/[A-Z]/g, '-$&').toLowerCase();
    Object.defineProperty(listeners, dashed, { value: listeners[event], writable: true });
  }
  return listeners;
}`,
  attrsOf: `
// The attributes, without the class, the style and the listeners.
function SELF(attrs«: object») {
  return Object.fromEntries(Object.entries(attrs).filter(([key]) => !/^(class$|style$|on[^a-z])/.test(key)));
}`,
  rootAttrsOf: `
// The attributes that always go to the root: the class, the style and the native listeners.
function SELF(attrs«: object») {
  return Object.fromEntries(Object.entries(attrs).filter(([key]) => /^(class$|style$|on:)/.test(key)));
}`,
}

export type HelperName = keyof typeof HELPERS

const commentOf = (helper: HelperName): string => HELPERS[helper].split('\n')[1].slice('//'.length)

/** It is known by its comment, since the user may have a function of the same name. */
const isHelper = (node: t.Node, helper: HelperName): node is t.FunctionDeclaration =>
  node.type === 'FunctionDeclaration' && !!node.leadingComments?.some(({ value }) => value === commentOf(helper))

export const findHelper = (helper: HelperName, { tree }: Module): string | undefined =>
  tree.program.body.find((node) => isHelper(node, helper))?.id?.name

/** Whether an earlier run has written this call. */
export const callsHelper = (node: t.Node | undefined, helper: HelperName, { tree }: Module): boolean =>
  !!node && isCall(node) && isHelper(resolve(node.callee, tree), helper)

/** The function, laid out as the file is. */
export function helperCode(helper: HelperName, name: string, layout: Layout): Code {
  const text = `\n${HELPERS[helper]}`
    .replaceAll('SELF', name)
    .replace(/«(.*?)»/g, layout.isTypeScript ? '$1' : '')
    .replace(/;$/gm, layout.semicolon)
    .replace(/'(.*?)'/g, (_, string: string) => layout.quote(string))
    .replace(/\n( *)(?=.)/g, (_, indent: string) => `\n${layout.baseIndent}${layout.step.repeat(indent.length / 2)}`)
    .replaceAll('\n', layout.lineEnd)
  return text.split(/\bVue\.(\w+)/).map((part, index) => (index % 2 ? { vue: part } : part))
}
