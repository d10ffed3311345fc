-- CreateTable
CREATE TABLE "StockChange" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "variantId" INTEGER NOT NULL,
    "cause" TEXT NOT NULL,
    "before" INTEGER,
    "after" INTEGER,
    "orderNumber" INTEGER,
    "reason" TEXT NOT NULL DEFAULT '',
    "actor" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    CONSTRAINT "StockChange_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "BulkEdit" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "action" JSONB NOT NULL,
    "listQuery" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "appliedAt" DATETIME
);

-- CreateTable
CREATE TABLE "BulkEditItem" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "editId" TEXT NOT NULL,
    "productId" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "prices" JSONB NOT NULL,
    CONSTRAINT "BulkEditItem_editId_fkey" FOREIGN KEY ("editId") REFERENCES "BulkEdit" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_ImportJob" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "fileName" TEXT NOT NULL,
    "fileSize" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "dryRun" BOOLEAN NOT NULL DEFAULT true,
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "options" JSONB NOT NULL,
    "queuedBy" TEXT NOT NULL DEFAULT '',
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL DEFAULT 0,
    "outcome" JSONB NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL
);
INSERT INTO "new_ImportJob" ("attempt", "createdAt", "done", "dryRun", "fileName", "fileSize", "id", "options", "outcome", "status", "total", "updatedAt") SELECT "attempt", "createdAt", "done", "dryRun", "fileName", "fileSize", "id", "options", "outcome", "status", "total", "updatedAt" FROM "ImportJob";
DROP TABLE "ImportJob";
ALTER TABLE "new_ImportJob" RENAME TO "ImportJob";
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "StockChange_variantId_id_idx" ON "StockChange"("variantId", "id");

-- CreateIndex
CREATE INDEX "BulkEditItem_editId_outcome_id_idx" ON "BulkEditItem"("editId", "outcome", "id");

-- CreateIndex
CREATE INDEX "Product_vendor_status_idx" ON "Product"("vendor", "status");

-- CreateIndex
CREATE INDEX "Product_updatedAt_id_idx" ON "Product"("updatedAt", "id");
