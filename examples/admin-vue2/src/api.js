export const ROLES = ['Admin', 'Editor', 'Viewer']

async function get(name) {
  const response = await fetch(`/api/${name}.json`)
  if (!response.ok) throw new Error(`Could not load ${name}: ${response.status}`)
  return response.json()
}

export const getUsers = () => get('users')
export const getVisits = () => get('visits')
