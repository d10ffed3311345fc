-- AlterTable
ALTER TABLE "Payment" ADD COLUMN "checkedAt" DATETIME;
ALTER TABLE "Payment" ADD COLUMN "returnUrl" TEXT;
ALTER TABLE "Payment" ADD COLUMN "stray" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Refund" ADD COLUMN "checkedAt" DATETIME;
ALTER TABLE "Refund" ADD COLUMN "restock" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "Payment_chargeId_idx" ON "Payment"("chargeId");
