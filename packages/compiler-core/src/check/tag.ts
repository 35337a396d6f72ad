import type { Element, Fragment } from '../ir/index.js'
import { findPlain, nativeName } from '../ir/queries.js'
import { isCondition } from '../lower/condition.js'
import { isMemo } from '../lower/memo.js'
import { readsVue2 } from '../options.js'
import { isValidIdentifier } from '../syntax/names.js'
import type { Rule } from './rule.js'

export const checkTag: Rule = ({ tag, source }, { report }) => {
  if (tag.kind === 'value' && tag.head !== 'this' && !isValidIdentifier(tag.head))
    report(source.openingElement.name, 'invalid-tag', tag.head)
}

/** With any other attribute, it fills a slot or is meant as the HTML element. */
const isBare = ({ attributes, written }: Element): boolean =>
  attributes.every((one) => one.kind === 'plain' && one.name === 'key') &&
  !written.some((one) => isCondition(one) || isMemo(one) || one.known === 'for' || one.known === 'slot')

export const checkBareTemplate: Rule = (element, { settings, report }) => {
  if (readsVue2(settings) && nativeName(element) === 'template' && isBare(element))
    report(element.source.openingElement, 'bare-template')
}

/** A `<template>` that only groups its children. */
export const checkGroup: Rule<Fragment> = ({ template }, { report }) => {
  const attributes = template?.attributes ?? []
  const key = findPlain(attributes, 'key')
  for (const attribute of attributes) if (attribute !== key) report(attribute.source, 'template-attribute')
}
