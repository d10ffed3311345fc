import type { listSavedAddresses } from '~/business/accounts/saved-addresses'
import type { UnpackData } from '~/compose'

export type SavedAddress = UnpackData<typeof listSavedAddresses>[number]
