export { changeCategory, addCategory } from './change-category'
export { getCategoryEditor, listCategories } from './get-categories'
