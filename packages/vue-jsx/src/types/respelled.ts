type Spelling = [names: string, key: PropertyKey]

type KeyNamed<Name, Spellings> = Spellings extends [infer Names, infer Key] ? (Name extends Names ? Key : never) : never

/**
 * The members of `Source` under other names, all optional. A mapped type with `as` says the same, but TypeScript works
 * its names out again for each attribute that it checks.
 */
export type Respelled<Source, Spellings extends Spelling> = {
  [Name in Spellings[0]]?: Source[KeyNamed<Name, Spellings> & keyof Source]
}
