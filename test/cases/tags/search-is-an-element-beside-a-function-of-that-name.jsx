export default {
  render() {
    const search = () => {}
    return <p title={(<search onClick={search} />).tag} />
  },
}

export const spec = {
  name: 'search is an element beside a function of that name',
  html: '<p title="search"></p>',
}
