-- DropIndex
DROP INDEX "Order_paidAt_idx";

-- CreateIndex
CREATE INDEX "Order_createdAt_idx" ON "Order"("createdAt");

-- CreateIndex
CREATE INDEX "Order_paidAt_total_refunded_idx" ON "Order"("paidAt", "total", "refunded");
