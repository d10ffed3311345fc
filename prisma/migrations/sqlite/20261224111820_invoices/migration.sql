-- AlterTable
ALTER TABLE "Mail" ADD COLUMN "invoiceId" INTEGER;

-- CreateTable
CREATE TABLE "InvoiceSeries" (
    "name" TEXT NOT NULL PRIMARY KEY,
    "prefix" TEXT NOT NULL,
    "digits" INTEGER NOT NULL,
    "last" INTEGER NOT NULL
);

-- CreateTable
CREATE TABLE "Invoice" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "kind" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "serial" INTEGER NOT NULL,
    "orderId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "refundId" INTEGER,
    "testMode" BOOLEAN NOT NULL,
    "issuedAt" DATETIME NOT NULL,
    "country" TEXT NOT NULL,
    "net" BIGINT NOT NULL,
    "shipping" BIGINT NOT NULL,
    "tax" BIGINT NOT NULL,
    "total" BIGINT NOT NULL,
    "printout" JSONB NOT NULL,
    CONSTRAINT "Invoice_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "InvoiceTax" (
    "invoiceId" INTEGER NOT NULL,
    "rate" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "testMode" BOOLEAN NOT NULL,
    "issuedAt" DATETIME NOT NULL,
    "country" TEXT NOT NULL,
    "net" BIGINT NOT NULL,
    "tax" BIGINT NOT NULL,

    PRIMARY KEY ("invoiceId", "rate"),
    CONSTRAINT "InvoiceTax_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Shop" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL DEFAULT 'My shop',
    "description" TEXT NOT NULL DEFAULT '',
    "email" TEXT NOT NULL DEFAULT '',
    "businessDetails" TEXT NOT NULL DEFAULT '',
    "invoiceNote" TEXT NOT NULL DEFAULT '',
    "currency" TEXT NOT NULL DEFAULT 'USD',
    "locale" TEXT NOT NULL DEFAULT 'en-US',
    "timeZone" TEXT NOT NULL DEFAULT 'UTC',
    "pricesIncludeTax" BOOLEAN NOT NULL DEFAULT false,
    "handlingDays" INTEGER NOT NULL DEFAULT 2,
    "manualPayment" BOOLEAN NOT NULL DEFAULT true,
    "paymentInstructions" TEXT NOT NULL DEFAULT '',
    "unpaidOrderDays" INTEGER NOT NULL DEFAULT 7,
    "payLaterCeiling" BIGINT,
    "requirePhone" BOOLEAN NOT NULL DEFAULT false,
    "lowStockLevel" INTEGER NOT NULL DEFAULT 5,
    "giftVariantId" INTEGER,
    "giftThreshold" BIGINT NOT NULL DEFAULT 0,
    "appearance" JSONB NOT NULL DEFAULT '{}',
    "setupSteps" TEXT NOT NULL DEFAULT '',
    "lastBackupAt" DATETIME,
    "homeTaxComesOff" BOOLEAN NOT NULL DEFAULT false,
    "homeCountry" TEXT NOT NULL DEFAULT '',
    "homeRegion" TEXT NOT NULL DEFAULT '',
    "homePostalCode" TEXT NOT NULL DEFAULT ''
);
INSERT INTO "new_Shop" ("appearance", "businessDetails", "currency", "description", "email", "giftThreshold", "giftVariantId", "handlingDays", "homeCountry", "homePostalCode", "homeRegion", "homeTaxComesOff", "id", "lastBackupAt", "locale", "lowStockLevel", "manualPayment", "name", "payLaterCeiling", "paymentInstructions", "pricesIncludeTax", "requirePhone", "setupSteps", "timeZone", "unpaidOrderDays", "version") SELECT "appearance", "businessDetails", "currency", "description", "email", "giftThreshold", "giftVariantId", "handlingDays", "homeCountry", "homePostalCode", "homeRegion", "homeTaxComesOff", "id", "lastBackupAt", "locale", "lowStockLevel", "manualPayment", "name", "payLaterCeiling", "paymentInstructions", "pricesIncludeTax", "requirePhone", "setupSteps", "timeZone", "unpaidOrderDays", "version" FROM "Shop";
DELETE FROM sqlite_sequence WHERE name = 'new_Shop';
UPDATE sqlite_sequence SET name = 'new_Shop' WHERE name = 'Shop';
DROP TABLE "Shop";
ALTER TABLE "new_Shop" RENAME TO "Shop";
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "Invoice_number_idx" ON "Invoice"("number");

-- CreateIndex
CREATE INDEX "Invoice_sums" ON "Invoice"("issuedAt", "testMode", "kind", "net", "shipping", "tax", "total");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_prefix_serial_key" ON "Invoice"("prefix", "serial");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_orderId_position_key" ON "Invoice"("orderId", "position");

-- CreateIndex
CREATE INDEX "InvoiceTax_sums" ON "InvoiceTax"("issuedAt", "testMode", "kind", "country", "rate", "net", "tax");

-- The triggers of Shop
CREATE TRIGGER "Shop_revision_insert" AFTER INSERT ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Shop_revision_update" AFTER UPDATE ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Shop_revision_delete" AFTER DELETE ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;

-- What has been issued stays as it is.
CREATE TRIGGER "Invoice_refuse_update" BEFORE UPDATE ON "Invoice" BEGIN SELECT RAISE(ABORT, 'An issued invoice cannot be changed or deleted.'); END;
CREATE TRIGGER "Invoice_refuse_delete" BEFORE DELETE ON "Invoice" BEGIN SELECT RAISE(ABORT, 'An issued invoice cannot be changed or deleted.'); END;
CREATE TRIGGER "InvoiceTax_refuse_update" BEFORE UPDATE ON "InvoiceTax" BEGIN SELECT RAISE(ABORT, 'An issued invoice cannot be changed or deleted.'); END;
CREATE TRIGGER "InvoiceTax_refuse_delete" BEFORE DELETE ON "InvoiceTax" BEGIN SELECT RAISE(ABORT, 'An issued invoice cannot be changed or deleted.'); END;
