// The behaviour cases that the automatic runtime cannot pass, by reason.
module.exports = {
  'a spread is JavaScript’s own, and flat': [
    'scoped slots merge by name',
    'spread merges class in source order',
    'a spread key that is not vnode data is ignored',
    'beside an object-literal spread, the later listener wins',
    'functional component passes its data on',
    'a style string merges with a spread',
    '$listeners forwarded over many renders',
    'slots added to a template’s stable ones stay fresh',
    'an attribute named __proto__',
  ],
  'the runtime sees values, not the source': [
    'a string over two lines',
    'capitalised arrow is a functional component',
    'a guarded method keeps its object, and may be missing',
    'vModel through a TypeScript cast',
    'vModel on a variable',
  ],
  'a lower-case tag is always a name': ['member and variable tags', 'a lower-case import survives TypeScript'],
  'no h is injected or used': [
    'an h of the user is the one called',
    'a method calls h by name',
    'a functional arrow calls h by name',
    'h by name',
  ],
  'JSX belongs to the component that is rendering, or whose slot or listener is running': [
    'JSX made by a handler in setup, after an await',
    'a composable’s handler after an await',
    'data as an arrow',
    'a computed arrow read by a child',
    'columns in data belong to their author',
  ],
}
