import type { Role } from './database'

export interface Member {
  role: Role
  id: number
  email: string
  name: string
  verified: boolean
  wantsGift: boolean
  hasSecondFactor: boolean
}

export interface WithMember {
  member: Member
}

/** A program that has shown a key of the admin API. */
export interface KeyHolder {
  role: 'key'
  keyId: number
  name: string
  canWrite: boolean
  lastUsedAt: Date | null
}

/** Who is asking. `system` is the command line or background work. */
export type Actor = { role: 'guest' } | { role: 'system'; name: string } | KeyHolder | Member

export function isMember(actor: Actor): actor is Member {
  return 'id' in actor
}

export function getUserId(actor: Actor): number | null {
  return isMember(actor) ? actor.id : null
}

export function isOwner({ role }: Actor): boolean {
  return role === 'owner' || role === 'system'
}

/** A read-only key is not, so whatever asks for staff is closed to it. */
export function isStaff(actor: Actor): boolean {
  return actor.role === 'key' ? actor.canWrite : actor.role === 'staff' || isOwner(actor)
}

/** As timelines and histories show who did something. */
export function nameActor(actor: Actor): string {
  if (actor.role === 'guest' || actor.role === 'customer') return 'Customer'
  if (actor.role === 'key') return `${actor.name} (API key)`
  return actor.role === 'system' ? actor.name : `${actor.name} (${actor.email})`
}
