// Whether JSX may call a variable. It may if that is known to be an `h`, or if the file has no other use for it.
import type * as t from '@babel/types'
import { isFunction, isJsx, isLiteral, oneOf } from '../../syntax/nodes.js'
import { bindingOrigin, definitionOf } from '../../syntax/origin.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { HOrigins, takesSeveral } from './origin.js'
import { hasOwnUse, isIterated, isUsedAsData } from './uses.js'
import type { Roles } from '../roles.js'
import { COMPOSITION_MODULES, vueName } from '../vue-api.js'

/** What the running code must find in a variable before it makes vnodes with it. */
export type Trust =
  | 'sure'
  /** Any function: it may be the user's wrapper of `h`. */
  | 'if-function'
  /** Vue's own `h`, or a function that the user's own calls show to be a wrapper. */
  | 'if-proven'

export type Verdict = Trust | 'never'

const isNoFunction = oneOf(
  'BinaryExpression',
  'UnaryExpression',
  'UpdateExpression',
  'ObjectExpression',
  'ArrayExpression',
  'NewExpression',
  'ClassExpression',
)

export class HBindings {
  private readonly verdicts = new Map<Binding, Verdict>()
  private readonly origins: HOrigins

  constructor(
    private readonly tree: Tree,
    roles: Roles,
  ) {
    this.origins = new HOrigins(tree, roles)
  }

  judge(binding: Binding): Verdict {
    let verdict = this.verdicts.get(binding)
    if (!verdict) this.verdicts.set(binding, (verdict = this.decide(binding)))
    return verdict
  }

  /** Whether it is the `h` that Vue 2.7 exports, which serves the current component. */
  isVuesExport(binding: Binding): boolean {
    const origin = bindingOrigin(binding, this.tree)
    return vueName(origin) === 'h' && !COMPOSITION_MODULES.includes(origin?.module ?? '')
  }

  private decide(binding: Binding): Verdict {
    const { tree, origins } = this
    // The current component is the last place to look anyway, and that also works after it has finished rendering.
    if (this.isVuesExport(binding)) return 'never'
    if (origins.isCreateElement(binding)) return 'sure'
    if (this.holdsData(binding)) return 'never'
    if (!hasOwnUse(binding, tree)) return 'if-function'
    const definition = definitionOf(binding, tree)
    if (isUsedAsData(binding, tree) || (definition && isFunction(definition) && !takesSeveral(definition)))
      return 'never'
    return origins.holdsH(binding) ? 'if-function' : 'if-proven'
  }

  /** Whether its declaration shows it to be an item of a list, an error, or any other value but a function. */
  private holdsData(binding: Binding): boolean {
    const { kind, declaration } = binding
    if (kind === 'catch' || kind === 'class' || kind === 'enum') return true
    if (kind === 'parameter') return isIterated(useOf(declaration, this.tree))
    const statement = this.tree.parentOf(declaration) as t.Node
    const loop = this.tree.parentOf(statement)
    if ((loop?.type === 'ForOfStatement' || loop?.type === 'ForInStatement') && loop.left === statement) return true
    const definition = definitionOf(binding, this.tree)
    return !!definition && (isLiteral(definition) || isJsx(definition) || isNoFunction(definition))
  }
}
