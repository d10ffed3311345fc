-- DropIndex
DROP INDEX "Order_email_idx";

-- AlterTable
ALTER TABLE "Link" ADD COLUMN "email" TEXT;

-- CreateIndex
CREATE INDEX "Order_email_userId_idx" ON "Order"("email", "userId");

-- CreateIndex
CREATE INDEX "Link_purpose_email_idx" ON "Link"("purpose", "email");
