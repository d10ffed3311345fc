-- AlterEnum
ALTER TYPE "CouponKind" ADD VALUE 'freeShipping';

-- AlterTable
ALTER TABLE "Coupon" ADD COLUMN     "productIds" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "shippingWaived" BIGINT NOT NULL DEFAULT 0;
