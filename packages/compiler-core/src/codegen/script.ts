// Changes to the script that both majors make.
import type * as t from '@babel/types'
import type { AddParameter, MakeFunctional } from '../plan/script.js'
import { boolean, constant, identifier, object, property, string } from '../syntax/build.js'
import type { Action } from '../generate/edit.js'

export const addParameter = ({ fn, name }: AddParameter): Action => ({
  kind: 'add-parameter',
  node: fn,
  parameter: identifier(name),
})

export const declare = (fn: t.Function, name: string, value: t.Expression): Action => ({
  kind: 'declare',
  node: fn,
  statement: constant(name, value),
})

export const functionalOptions = ({ arrow, name }: MakeFunctional): t.Expression =>
  object([
    ...(name ? [property('name', string(name))] : []),
    property('functional', boolean(true)),
    property('render', arrow),
  ])
