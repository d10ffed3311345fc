import * as z from 'zod'
import type { WithUser } from '~/business/accounts/credentials'
import { id } from '~/business/core/fields'

export const colleague = z.object({ userId: id() })

export const nameColleague = ({ user }: WithUser): { name: string } => ({ name: user.name })
