export { getHomePage } from './get-home-page'
export { getProductPage } from './get-product-page'
export { listProducts } from './list-products'
