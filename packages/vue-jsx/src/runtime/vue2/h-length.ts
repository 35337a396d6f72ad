/** The number of parameters that an instance's `h` and a functional component's have, minified or not. */
export const H_LENGTH = 4
