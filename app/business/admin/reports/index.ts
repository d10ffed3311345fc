export { exportReport } from './export-report'
export { getBestSellers, getSalesReport, getTaxReport } from './get-reports'
