export { changeBulkEdit, clearOldBulkEdits, continueBulkEdits } from './bulk/change-bulk-edit'
export { getBulkEdit } from './bulk/get-bulk-edit'
export { previewBulkEdit } from './bulk/preview-bulk-edit'
export { changeImageLinks, changeImages } from './change-images'
export { addProduct, changeProduct } from './change-product'
export { changeVariant } from './change-variant'
export { changeVariants } from './change-variants'
export {
  getImagesEditor,
  getNewProductForm,
  getProductEditor,
  getVariantEditor,
  getVariantsEditor,
} from './get-editors'
export { getStockHistory } from './get-stock-history'
export { listAllProducts } from './list-all-products'
