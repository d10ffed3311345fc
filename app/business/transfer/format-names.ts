export const FORMAT_NAMES = { shopify: 'Shopify', woocommerce: 'WooCommerce' }
