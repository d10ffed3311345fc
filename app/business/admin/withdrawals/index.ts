export { changeWithdrawal } from './change-withdrawal'
export { getWithdrawal } from './get-withdrawal'
export { listWithdrawals } from './list-withdrawals'
