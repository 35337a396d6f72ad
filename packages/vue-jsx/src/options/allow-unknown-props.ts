// Components accept attributes that they do not declare.
declare global {
  interface HewnJsxOptions {
    allowUnknownProps: true
  }
}

export {}
