-- CreateEnum
CREATE TYPE "ImportStatus" AS ENUM ('queued', 'running', 'finished', 'failed');

-- AlterTable
ALTER TABLE "ImportJob" DROP COLUMN "file",
DROP COLUMN "state",
ADD COLUMN     "attempt" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "done" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "dryRun" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "fileSize" INTEGER NOT NULL,
ADD COLUMN     "options" JSONB NOT NULL,
ADD COLUMN     "outcome" JSONB NOT NULL,
ADD COLUMN     "total" INTEGER NOT NULL DEFAULT 0,
DROP COLUMN "status",
ADD COLUMN     "status" "ImportStatus" NOT NULL,
ALTER COLUMN "createdAt" DROP DEFAULT;

-- CreateTable
CREATE TABLE "ImportPart" (
    "jobId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "data" BYTEA NOT NULL,

    CONSTRAINT "ImportPart_pkey" PRIMARY KEY ("jobId","position")
);

-- AddForeignKey
ALTER TABLE "ImportPart" ADD CONSTRAINT "ImportPart_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "ImportJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;
