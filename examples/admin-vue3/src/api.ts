export const ROLES = ['Admin', 'Editor', 'Viewer'] as const

export type Role = (typeof ROLES)[number]

export interface User {
  id: number
  name: string
  email: string
  role: Role
  active: boolean
}

export type UserFields = Omit<User, 'id'>

export interface Month {
  month: string
  visits: number
  signups: number
}

async function get<Body>(name: string): Promise<Body> {
  const response = await fetch(`/api/${name}.json`)
  if (!response.ok) throw new Error(`Could not load ${name}: ${response.status}`)
  return response.json()
}

export const getUsers = (): Promise<User[]> => get('users')
export const getVisits = (): Promise<Month[]> => get('visits')
