// Jest maps a stack to the source through the `Error` outside its sandbox. Babel wraps the hook of the one inside, and
// if it finds none there, every later stack has the line numbers of the compiled code.
const OuterError = require('node:vm').runInThisContext('Error')

Error.prepareStackTrace = (error, frames) => OuterError.prepareStackTrace(error, frames)
