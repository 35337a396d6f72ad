// HTML and SVG elements accept any attribute.
declare global {
  interface HewnJsxOptions {
    allowElementUnknownAttrs: true
  }
}

export {}
