export { acceptInvitation, getInvitationPage } from './invitations'
export { changeStaff, getStaffPage } from './manage-staff'
export { resetOwnerPassword } from './reset-owner-password'
export { getSetupPage, offerSetup, setUpOwner } from './set-up-owner'
