-- AlterTable
ALTER TABLE "Payment" ADD COLUMN "language" TEXT;

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN "language" TEXT;
