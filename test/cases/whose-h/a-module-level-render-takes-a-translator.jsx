const col = { render: (t) => <b>{t('save')}</b> }

export default {
  render() {
    return <p>{Object.values(col)[0]((s) => s)}</p>
  },
}

export const spec = {
  name: 'a module-level render takes a translator',
  html: '<p><b>save</b></p>',
}
