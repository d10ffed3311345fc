-- AlterTable
ALTER TABLE "Shop" ADD COLUMN     "lawChoices" JSONB NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "baseQuantity" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "manufacturer" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "netQuantity" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "priorPrice" BIGINT,
ADD COLUMN     "responsiblePerson" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "safetyInformation" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "baseQuantity" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "netQuantity" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "priceHistory" JSONB NOT NULL DEFAULT '[]';

-- CreateTable
CREATE TABLE "Withdrawal" (
    "id" SERIAL NOT NULL,
    "key" TEXT,
    "timesSent" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "contract" TEXT NOT NULL,
    "items" TEXT NOT NULL DEFAULT '',
    "orderId" INTEGER,
    "receivedAt" TIMESTAMP(3) NOT NULL,
    "closedAt" TIMESTAMP(3),

    CONSTRAINT "Withdrawal_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Withdrawal_key_key" ON "Withdrawal"("key");

-- CreateIndex
CREATE INDEX "Withdrawal_orderId_idx" ON "Withdrawal"("orderId");

-- CreateIndex
CREATE INDEX "Withdrawal_email_idx" ON "Withdrawal"("email");

-- CreateIndex
CREATE INDEX "Withdrawal_closedAt_idx" ON "Withdrawal"("closedAt");

-- AddForeignKey
ALTER TABLE "Withdrawal" ADD CONSTRAINT "Withdrawal_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Every change of a price has also changed its product, so the prices are known from then on.
UPDATE "Variant" SET "priceHistory" = CASE
  WHEN "status" = 'draft' THEN jsonb_build_array(jsonb_build_array(0, 'unknown'::text), jsonb_build_array(since, 'draft'::text))
  WHEN "salePrice" IS NULL OR "salePrice" >= "price" THEN jsonb_build_array(jsonb_build_array(0, 'unknown'::text), jsonb_build_array(since, "price"))
  WHEN "saleEndsAt" IS NULL THEN jsonb_build_array(jsonb_build_array(0, 'unknown'::text), jsonb_build_array(since, "price"),
    jsonb_build_array(greatest(since, round(1000 * extract(epoch FROM coalesce("saleStartsAt", product."updatedAt")))::bigint), "salePrice"))
  ELSE jsonb_build_array(jsonb_build_array(0, 'unknown'::text), jsonb_build_array(since, "price"),
    jsonb_build_array(greatest(since, round(1000 * extract(epoch FROM coalesce("saleStartsAt", product."updatedAt")))::bigint), "salePrice"),
    jsonb_build_array(greatest(since, round(1000 * extract(epoch FROM "saleEndsAt"))::bigint), "price"))
END
FROM (SELECT "id", "status", "updatedAt", round(1000 * extract(epoch FROM "updatedAt"))::bigint AS since FROM "Product") AS product
WHERE product."id" = "Variant"."productId";
