-- AlterTable
ALTER TABLE "Order" ADD COLUMN "erasedAt" DATETIME;

-- AlterTable
ALTER TABLE "User" ADD COLUMN "totpKey" TEXT;
ALTER TABLE "User" ADD COLUMN "totpStep" INTEGER;

-- AlterTable
ALTER TABLE "Login" ADD COLUMN "awaitsCode" BOOLEAN;
ALTER TABLE "Login" ADD COLUMN "draftTotpKey" TEXT;

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN "userId" INTEGER;

-- CreateTable
CREATE TABLE "RecoveryCode" (
    "userId" INTEGER NOT NULL,
    "codeHash" TEXT NOT NULL,

    PRIMARY KEY ("userId", "codeHash"),
    CONSTRAINT "RecoveryCode_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Customer" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "email" TEXT,
    "name" TEXT NOT NULL,
    "sortName" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "orderCount" INTEGER NOT NULL,
    "lastOrderId" INTEGER NOT NULL,
    "lastOrderAt" DATETIME,
    "spent" JSONB NOT NULL,
    "sortSpent" BIGINT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL,
    "removedAt" DATETIME
);

-- CreateTable
CREATE TABLE "CustomerChange" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "email" TEXT,
    "userId" INTEGER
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
    "homePostalCode" TEXT NOT NULL DEFAULT '',
    "requireSecondFactor" BOOLEAN NOT NULL DEFAULT false
);
INSERT INTO "new_Shop" ("appearance", "businessDetails", "currency", "description", "email", "giftThreshold", "giftVariantId", "handlingDays", "homeCountry", "homePostalCode", "homeRegion", "homeTaxComesOff", "id", "invoiceNote", "lastBackupAt", "locale", "lowStockLevel", "manualPayment", "name", "payLaterCeiling", "paymentInstructions", "pricesIncludeTax", "requirePhone", "setupSteps", "timeZone", "unpaidOrderDays", "version") SELECT "appearance", "businessDetails", "currency", "description", "email", "giftThreshold", "giftVariantId", "handlingDays", "homeCountry", "homePostalCode", "homeRegion", "homeTaxComesOff", "id", "invoiceNote", "lastBackupAt", "locale", "lowStockLevel", "manualPayment", "name", "payLaterCeiling", "paymentInstructions", "pricesIncludeTax", "requirePhone", "setupSteps", "timeZone", "unpaidOrderDays", "version" FROM "Shop";
DELETE FROM sqlite_sequence WHERE name = 'new_Shop';
UPDATE sqlite_sequence SET name = 'new_Shop' WHERE name = 'Shop';
DROP TABLE "Shop";
ALTER TABLE "new_Shop" RENAME TO "Shop";
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE UNIQUE INDEX "Customer_email_key" ON "Customer"("email");

-- CreateIndex
CREATE INDEX "Customer_sortName_id_idx" ON "Customer"("sortName", "id");

-- CreateIndex
CREATE INDEX "Customer_orderCount_id_idx" ON "Customer"("orderCount", "id");

-- CreateIndex
CREATE INDEX "Customer_lastOrderId_id_idx" ON "Customer"("lastOrderId", "id");

-- CreateIndex
CREATE INDEX "Customer_sortSpent_id_idx" ON "Customer"("sortSpent", "id");

-- CreateIndex
CREATE INDEX "Customer_updatedAt_idx" ON "Customer"("updatedAt");

-- The triggers of Shop
CREATE TRIGGER "Shop_revision_insert" AFTER INSERT ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Shop_revision_update" AFTER UPDATE ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Shop_revision_delete" AFTER DELETE ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;

-- Everyone that there is, oldest first.
INSERT INTO "CustomerChange" ("email") SELECT "email" FROM (
  SELECT "email", "createdAt" FROM "User" UNION ALL SELECT "email", "createdAt" FROM "Order" WHERE "userId" IS NULL
) AS known GROUP BY "email" ORDER BY min("createdAt");

CREATE TRIGGER "Order_customer_insert" AFTER INSERT ON "Order" BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (CASE WHEN new."userId" IS NULL THEN new."email" END, new."userId");
END;
CREATE TRIGGER "Order_customer_update" AFTER UPDATE OF "email", "userId", "address", "billingAddress", "paidAt", "refunded", "voidedAt", "testMode" ON "Order"
WHEN (old."email", old."userId", old."address", old."billingAddress", old."paidAt", old."refunded", old."voidedAt", old."testMode") IS NOT (new."email", new."userId", new."address", new."billingAddress", new."paidAt", new."refunded", new."voidedAt", new."testMode") BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (CASE WHEN old."userId" IS NULL THEN old."email" END, old."userId"), (CASE WHEN new."userId" IS NULL THEN new."email" END, new."userId");
END;
CREATE TRIGGER "Order_customer_delete" AFTER DELETE ON "Order" BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (CASE WHEN old."userId" IS NULL THEN old."email" END, old."userId");
END;
CREATE TRIGGER "User_customer_insert" AFTER INSERT ON "User" BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (new."email", NULL);
END;
CREATE TRIGGER "User_customer_update" AFTER UPDATE OF "email", "name", "role", "verifiedAt" ON "User"
WHEN (old."email", old."name", old."role", old."verifiedAt") IS NOT (new."email", new."name", new."role", new."verifiedAt") BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (old."email", NULL), (new."email", NULL);
END;
CREATE TRIGGER "User_customer_delete" AFTER DELETE ON "User" BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (old."email", NULL);
END;
CREATE TRIGGER "SavedAddress_customer_insert" AFTER INSERT ON "SavedAddress" BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (NULL, new."userId");
END;
CREATE TRIGGER "SavedAddress_customer_update" AFTER UPDATE OF "address" ON "SavedAddress"
WHEN (old."address") IS NOT (new."address") BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (NULL, old."userId"), (NULL, new."userId");
END;
CREATE TRIGGER "SavedAddress_customer_delete" AFTER DELETE ON "SavedAddress" BEGIN
  INSERT INTO "CustomerChange" ("email", "userId") VALUES (NULL, old."userId");
END;

CREATE VIRTUAL TABLE "CustomerSearch" USING fts5("searchText", content='Customer', content_rowid='id', tokenize='ascii', detail=none, columnsize=0);
CREATE TRIGGER "CustomerSearch_insert" AFTER INSERT ON "Customer" BEGIN
  INSERT INTO "CustomerSearch" (rowid, "searchText") VALUES (new."id", new."searchText");
END;
CREATE TRIGGER "CustomerSearch_update" AFTER UPDATE OF "searchText" ON "Customer" WHEN old."searchText" <> new."searchText" BEGIN
  INSERT INTO "CustomerSearch" ("CustomerSearch", rowid, "searchText") VALUES ('delete', old."id", old."searchText");
  INSERT INTO "CustomerSearch" (rowid, "searchText") VALUES (new."id", new."searchText");
END;
CREATE TRIGGER "CustomerSearch_delete" AFTER DELETE ON "Customer" BEGIN
  INSERT INTO "CustomerSearch" ("CustomerSearch", rowid, "searchText") VALUES ('delete', old."id", old."searchText");
END;

-- Otherwise an erased name would only be marked as deleted, and stay in the index.
INSERT INTO "CustomerSearch" ("CustomerSearch", rank) VALUES ('secure-delete', 1);
INSERT INTO "OrderSearch" ("OrderSearch", rank) VALUES ('secure-delete', 1);
