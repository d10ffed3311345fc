-- AlterTable
ALTER TABLE "Payment" ADD COLUMN     "checkedAt" TIMESTAMP(3),
ADD COLUMN     "returnUrl" TEXT,
ADD COLUMN     "stray" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Refund" ADD COLUMN     "checkedAt" TIMESTAMP(3),
ADD COLUMN     "restock" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "Payment_chargeId_idx" ON "Payment"("chargeId");
