-- DropIndex
DROP INDEX "Invoice_sums";

-- CreateIndex
CREATE INDEX "Invoice_sums" ON "Invoice"("issuedAt", "testMode", "kind", "net", "shipping", "tax", "total", "orderId");
