declare module '@babel/plugin-syntax-jsx' {
  export default function syntaxJsx(api: object, options: object): import('@babel/core').PluginObj
}
