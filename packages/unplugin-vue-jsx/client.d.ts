// For `import './Card.css?scoped'`, which gives no value.
declare module '*?scoped' {}
