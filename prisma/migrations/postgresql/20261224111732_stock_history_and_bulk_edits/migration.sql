-- CreateEnum
CREATE TYPE "StockCause" AS ENUM ('creation', 'order', 'cancellation', 'refund', 'edit', 'adjustment', 'import');

-- CreateEnum
CREATE TYPE "BulkOutcome" AS ENUM ('waiting', 'done', 'unchanged', 'refused', 'stale');

-- AlterTable
ALTER TABLE "ImportJob" ADD COLUMN     "queuedBy" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "StockChange" (
    "id" SERIAL NOT NULL,
    "variantId" INTEGER NOT NULL,
    "cause" "StockCause" NOT NULL,
    "before" INTEGER,
    "after" INTEGER,
    "orderNumber" INTEGER,
    "reason" TEXT NOT NULL DEFAULT '',
    "actor" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "StockChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BulkEdit" (
    "id" TEXT NOT NULL,
    "action" JSONB NOT NULL,
    "listQuery" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "appliedAt" TIMESTAMP(3),

    CONSTRAINT "BulkEdit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BulkEditItem" (
    "id" SERIAL NOT NULL,
    "editId" TEXT NOT NULL,
    "productId" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "outcome" "BulkOutcome" NOT NULL,
    "note" TEXT NOT NULL,
    "prices" JSONB NOT NULL,

    CONSTRAINT "BulkEditItem_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "StockChange_variantId_id_idx" ON "StockChange"("variantId", "id");

-- CreateIndex
CREATE INDEX "BulkEditItem_editId_outcome_id_idx" ON "BulkEditItem"("editId", "outcome", "id");

-- CreateIndex
CREATE INDEX "Product_vendor_status_idx" ON "Product"("vendor", "status");

-- CreateIndex
CREATE INDEX "Product_updatedAt_id_idx" ON "Product"("updatedAt", "id");

-- AddForeignKey
ALTER TABLE "StockChange" ADD CONSTRAINT "StockChange_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BulkEditItem" ADD CONSTRAINT "BulkEditItem_editId_fkey" FOREIGN KEY ("editId") REFERENCES "BulkEdit"("id") ON DELETE CASCADE ON UPDATE CASCADE;
