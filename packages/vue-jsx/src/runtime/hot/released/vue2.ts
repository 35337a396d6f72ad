import { register, type Components } from './registry.js'

type Options = Record<string, unknown> & { _Ctor?: Record<string, Constructor> }

interface Constructor extends Options {
  (): void
  options: Options
  extendOptions: Options
  super: { extend: (options: Options) => Constructor }
}

interface Instance {
  $root: Instance
  $children: Instance[]
  $options: Options
  $forceUpdate: () => void
}

const optionsOf = (component: object): Options =>
  typeof component === 'function' ? (component as Constructor).options : (component as Options)

// A new `cid` changes the vnode's tag, so Vue replaces the instances and leaves their parents be.
function retarget(old: Constructor, next: Constructor): void {
  for (const key of ['options', 'extendOptions', 'sealedOptions', 'superOptions', 'cid', 'prototype'])
    old[key] = next[key]
}

// Importers and registries hold the old object, so it is that object which has to change.
function overwrite(old: object, next: object): void {
  if (typeof old === 'function') return retarget(old as Constructor, next as Constructor)
  const options = old as Options
  const constructors = options._Ctor || {}
  for (const key in options) if (key !== '_Ctor') delete options[key]
  for (const key in next) if (key !== '_Ctor') options[key] = (next as Options)[key]
  for (const cid in constructors) retarget(constructors[cid], constructors[cid].super.extend(next as Options))
}

function mountedRoots(): Instance[] {
  const roots: Instance[] = []
  if (typeof document === 'undefined') return roots
  const elements = document.getElementsByTagName('*')
  for (let index = 0; index < elements.length; index++) {
    const vm = (elements[index] as { __vue__?: Instance }).__vue__
    if (vm && roots.indexOf(vm.$root) < 0) roots.push(vm.$root)
  }
  return roots
}

// Any component may have rendered the old version, and a functional one leaves no instance to ask.
function renderAgain(vm: Instance): void {
  vm.$forceUpdate()
  vm.$children.forEach(renderAgain)
}

function swap(_id: string, component: object, earlier: object[]): boolean {
  if (!earlier.length) return true
  const roots = mountedRoots()
  const isRoot = (old: object): boolean =>
    roots.some((root) =>
      ['render', 'setup'].some((key) => optionsOf(old)[key] && optionsOf(old)[key] === root.$options[key]),
    )
  if (earlier.some((old) => typeof old !== typeof component || !optionsOf(old) || isRoot(old))) return false
  earlier.forEach((old) => overwrite(old, component))
  roots.forEach(renderAgain)
  return true
}

export const hotVue2 = (file: string, components: Components, signature: string): boolean =>
  register(file, components, signature, swap)
