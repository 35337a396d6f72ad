// Components accept the attributes of an HTML element, which fall through to their root.
declare global {
  interface HewnJsxOptions {
    enableHtmlAttrs: true
  }
}

export {}
