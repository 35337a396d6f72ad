// The cases of Vue 3 that Vapor cannot express, by reason. So are those with `vue2Syntax` or a pragma, whose spellings
// make vnodes.
module.exports = {
  'it counts renders, and Vapor runs only what has changed': [
    'a key that is a call tells rows apart, and runs once',
    'the direct children of a component are not patched',
    'a function ref is called on each render',
    'a ref and a directive inside a static tree',
    'a stable slot follows the data that it reads',
    'a static slot does not re-render the child',
    'directive array form',
  ],
  'it reads the vnodes of elements, or walks the tree of instances': [
    'a parent that picks its children sees their real tags',
    'kept content belongs to its author',
    'a slot keeps its key when another component draws it',
    'one helper, several calls and instances',
  ],
  'its directive is an object of hooks': [
    "a parent's directive adds a child beside text",
    'a directive that is a variable',
  ],
  'an element lives only as long as its place in the source': ['branches keep the state of a component'],
  'it shows state that Vue does not track': ['vModel compares values that hold themselves'],
  'Vapor gives `attrs.class` as a list': ['a lone spread passes its values on unchanged'],
  'the name of a built-in is always the built-in': [
    'a registered component comes before a built-in, but not a wrapper of that name',
  ],
  'its pragma makes vnodes': ['the @jsx pragma'],
}
