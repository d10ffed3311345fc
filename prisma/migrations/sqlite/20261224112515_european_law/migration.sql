-- CreateTable
CREATE TABLE "Withdrawal" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "key" TEXT,
    "timesSent" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "contract" TEXT NOT NULL,
    "items" TEXT NOT NULL DEFAULT '',
    "orderId" INTEGER,
    "receivedAt" DATETIME NOT NULL,
    "closedAt" DATETIME,
    CONSTRAINT "Withdrawal_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE SET NULL ON UPDATE CASCADE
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
    "lawChoices" JSONB NOT NULL DEFAULT '{}',
    "requireSecondFactor" BOOLEAN NOT NULL DEFAULT false
);
INSERT INTO "new_Shop" ("appearance", "businessDetails", "currency", "description", "email", "giftThreshold", "giftVariantId", "handlingDays", "homeCountry", "homePostalCode", "homeRegion", "homeTaxComesOff", "id", "invoiceNote", "lastBackupAt", "locale", "lowStockLevel", "manualPayment", "name", "payLaterCeiling", "paymentInstructions", "pricesIncludeTax", "requirePhone", "requireSecondFactor", "setupSteps", "timeZone", "unpaidOrderDays", "version") SELECT "appearance", "businessDetails", "currency", "description", "email", "giftThreshold", "giftVariantId", "handlingDays", "homeCountry", "homePostalCode", "homeRegion", "homeTaxComesOff", "id", "invoiceNote", "lastBackupAt", "locale", "lowStockLevel", "manualPayment", "name", "payLaterCeiling", "paymentInstructions", "pricesIncludeTax", "requirePhone", "requireSecondFactor", "setupSteps", "timeZone", "unpaidOrderDays", "version" FROM "Shop";
DELETE FROM sqlite_sequence WHERE name = 'new_Shop';
UPDATE sqlite_sequence SET name = 'new_Shop' WHERE name = 'Shop';
DROP TABLE "Shop";
ALTER TABLE "new_Shop" RENAME TO "Shop";
CREATE TABLE "new_Product" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "status" TEXT NOT NULL DEFAULT 'active',
    "featured" BOOLEAN NOT NULL DEFAULT false,
    "vendor" TEXT NOT NULL DEFAULT '',
    "tags" TEXT NOT NULL DEFAULT '',
    "sourceId" TEXT,
    "categoryId" INTEGER,
    "optionNames" JSONB NOT NULL,
    "images" JSONB NOT NULL,
    "updatedAt" DATETIME NOT NULL,
    "otherCategoryIds" JSONB NOT NULL DEFAULT '[]',
    "attributes" JSONB NOT NULL DEFAULT '[]',
    "seoTitle" TEXT NOT NULL DEFAULT '',
    "seoDescription" TEXT NOT NULL DEFAULT '',
    "manufacturer" TEXT NOT NULL DEFAULT '',
    "responsiblePerson" TEXT NOT NULL DEFAULT '',
    "safetyInformation" TEXT NOT NULL DEFAULT '',
    "sortName" TEXT NOT NULL,
    "price" BIGINT NOT NULL,
    "maxPrice" BIGINT NOT NULL,
    "compareAtPrice" BIGINT,
    "priorPrice" BIGINT,
    "netQuantity" TEXT NOT NULL DEFAULT '',
    "baseQuantity" TEXT NOT NULL DEFAULT '',
    "repriceAt" DATETIME,
    CONSTRAINT "Product_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES "Category" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Product" ("attributes", "categoryId", "compareAtPrice", "description", "featured", "id", "images", "maxPrice", "name", "optionNames", "otherCategoryIds", "price", "repriceAt", "seoDescription", "seoTitle", "slug", "sortName", "sourceId", "status", "tags", "updatedAt", "vendor", "version") SELECT "attributes", "categoryId", "compareAtPrice", "description", "featured", "id", "images", "maxPrice", "name", "optionNames", "otherCategoryIds", "price", "repriceAt", "seoDescription", "seoTitle", "slug", "sortName", "sourceId", "status", "tags", "updatedAt", "vendor", "version" FROM "Product";
DELETE FROM sqlite_sequence WHERE name = 'new_Product';
UPDATE sqlite_sequence SET name = 'new_Product' WHERE name = 'Product';
DROP TABLE "Product";
ALTER TABLE "new_Product" RENAME TO "Product";
CREATE UNIQUE INDEX "Product_slug_key" ON "Product"("slug");
CREATE INDEX "Product_status_id_idx" ON "Product"("status", "id");
CREATE INDEX "Product_status_featured_id_idx" ON "Product"("status", "featured", "id");
CREATE INDEX "Product_status_price_id_idx" ON "Product"("status", "price", "id");
CREATE INDEX "Product_status_sortName_id_idx" ON "Product"("status", "sortName", "id");
CREATE INDEX "Product_categoryId_id_idx" ON "Product"("categoryId", "id");
CREATE INDEX "Product_repriceAt_idx" ON "Product"("repriceAt");
CREATE INDEX "Product_sourceId_idx" ON "Product"("sourceId");
CREATE INDEX "Product_vendor_status_idx" ON "Product"("vendor", "status");
CREATE INDEX "Product_updatedAt_id_idx" ON "Product"("updatedAt", "id");
CREATE UNIQUE INDEX "Product_ranking" ON "Product"("id", "status", "featured", "price", "sortName");
CREATE TABLE "new_Variant" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "productId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL DEFAULT 0,
    "sku" TEXT,
    "optionValues" JSONB NOT NULL,
    "price" BIGINT NOT NULL,
    "compareAtPrice" BIGINT,
    "stock" INTEGER,
    "backorder" BOOLEAN NOT NULL DEFAULT false,
    "salePrice" BIGINT,
    "saleStartsAt" DATETIME,
    "saleEndsAt" DATETIME,
    "priceHistory" JSONB NOT NULL DEFAULT '[]',
    "netQuantity" TEXT NOT NULL DEFAULT '',
    "baseQuantity" TEXT NOT NULL DEFAULT '',
    "imageSrc" TEXT,
    "weight" INTEGER,
    "barcode" TEXT,
    "cost" BIGINT,
    "taxClass" TEXT NOT NULL DEFAULT '',
    "taxable" BOOLEAN NOT NULL DEFAULT true,
    "requiresShipping" BOOLEAN NOT NULL DEFAULT true,
    "updatedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Variant_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Variant" ("backorder", "barcode", "compareAtPrice", "cost", "id", "imageSrc", "optionValues", "position", "price", "productId", "requiresShipping", "saleEndsAt", "salePrice", "saleStartsAt", "sku", "stock", "taxClass", "taxable", "updatedAt", "weight") SELECT "backorder", "barcode", "compareAtPrice", "cost", "id", "imageSrc", "optionValues", "position", "price", "productId", "requiresShipping", "saleEndsAt", "salePrice", "saleStartsAt", "sku", "stock", "taxClass", "taxable", "updatedAt", "weight" FROM "Variant";
DELETE FROM sqlite_sequence WHERE name = 'new_Variant';
UPDATE sqlite_sequence SET name = 'new_Variant' WHERE name = 'Variant';
DROP TABLE "Variant";
ALTER TABLE "new_Variant" RENAME TO "Variant";
CREATE INDEX "Variant_productId_position_idx" ON "Variant"("productId", "position");
CREATE INDEX "Variant_sku_idx" ON "Variant"("sku");
CREATE INDEX "Variant_stock_idx" ON "Variant"("stock");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE UNIQUE INDEX "Withdrawal_key_key" ON "Withdrawal"("key");

-- CreateIndex
CREATE INDEX "Withdrawal_orderId_idx" ON "Withdrawal"("orderId");

-- CreateIndex
CREATE INDEX "Withdrawal_email_idx" ON "Withdrawal"("email");

-- CreateIndex
CREATE INDEX "Withdrawal_closedAt_idx" ON "Withdrawal"("closedAt");

-- The triggers of Shop
CREATE TRIGGER "Shop_revision_insert" AFTER INSERT ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Shop_revision_update" AFTER UPDATE ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Shop_revision_delete" AFTER DELETE ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;

-- The triggers of Product
CREATE TRIGGER "Product_revision_insert" AFTER INSERT ON "Product" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Product_revision_update" AFTER UPDATE ON "Product" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Product_revision_delete" AFTER DELETE ON "Product" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Product_change_insert" AFTER INSERT ON "Product" BEGIN
  INSERT INTO "ProductChange" SELECT NEW."id", coalesce(max("number"), 0) + 1 FROM "ProductChange" WHERE true
  ON CONFLICT ("productId") DO UPDATE SET "number" = excluded."number";
END;
CREATE TRIGGER "Product_change_update" AFTER UPDATE ON "Product" BEGIN
  INSERT INTO "ProductChange" SELECT NEW."id", coalesce(max("number"), 0) + 1 FROM "ProductChange" WHERE true
  ON CONFLICT ("productId") DO UPDATE SET "number" = excluded."number";
END;
CREATE TRIGGER "Product_change_delete" AFTER DELETE ON "Product" BEGIN
  INSERT INTO "ProductChange" SELECT OLD."id", coalesce(max("number"), 0) + 1 FROM "ProductChange" WHERE true
  ON CONFLICT ("productId") DO UPDATE SET "number" = excluded."number";
END;

-- The triggers of Variant
CREATE TRIGGER "Variant_change_insert" AFTER INSERT ON "Variant" BEGIN
  INSERT INTO "ProductChange" SELECT NEW."productId", coalesce(max("number"), 0) + 1 FROM "ProductChange" WHERE true
  ON CONFLICT ("productId") DO UPDATE SET "number" = excluded."number";
END;
CREATE TRIGGER "Variant_change_delete" AFTER DELETE ON "Variant" BEGIN
  INSERT INTO "ProductChange" SELECT OLD."productId", coalesce(max("number"), 0) + 1 FROM "ProductChange" WHERE true
  ON CONFLICT ("productId") DO UPDATE SET "number" = excluded."number";
END;
CREATE TRIGGER "Variant_change_update" AFTER UPDATE ON "Variant"
WHEN (OLD."productId", OLD."position", OLD."sku", OLD."barcode", OLD."optionValues", OLD."price", OLD."salePrice", OLD."saleStartsAt", OLD."saleEndsAt")
  IS NOT (NEW."productId", NEW."position", NEW."sku", NEW."barcode", NEW."optionValues", NEW."price", NEW."salePrice", NEW."saleStartsAt", NEW."saleEndsAt")
  OR (OLD."stock" IS NULL OR OLD."backorder" OR OLD."stock" > 0) <> (NEW."stock" IS NULL OR NEW."backorder" OR NEW."stock" > 0) BEGIN
  INSERT INTO "ProductChange" SELECT OLD."productId", coalesce(max("number"), 0) + 1 FROM "ProductChange" WHERE true
  ON CONFLICT ("productId") DO UPDATE SET "number" = excluded."number";
  INSERT INTO "ProductChange" SELECT NEW."productId", coalesce(max("number"), 0) + 1 FROM "ProductChange" WHERE true
  ON CONFLICT ("productId") DO UPDATE SET "number" = excluded."number";
END;

-- Every change of a price has also changed its product, so the prices are known from then on.
UPDATE "Variant" SET "priceHistory" = CASE
  WHEN "status" = 'draft' THEN json_array(json_array(0, 'unknown'), json_array(since, 'draft'))
  WHEN "salePrice" IS NULL OR "salePrice" >= "price" THEN json_array(json_array(0, 'unknown'), json_array(since, "price"))
  WHEN "saleEndsAt" IS NULL THEN json_array(json_array(0, 'unknown'), json_array(since, "price"),
    json_array(max(since, CAST(round(1000 * unixepoch(coalesce("saleStartsAt", product."updatedAt"), 'subsec')) AS INTEGER)), "salePrice"))
  ELSE json_array(json_array(0, 'unknown'), json_array(since, "price"),
    json_array(max(since, CAST(round(1000 * unixepoch(coalesce("saleStartsAt", product."updatedAt"), 'subsec')) AS INTEGER)), "salePrice"),
    json_array(max(since, CAST(round(1000 * unixepoch("saleEndsAt", 'subsec')) AS INTEGER)), "price"))
END
FROM (SELECT "id", "status", "updatedAt", CAST(round(1000 * unixepoch("updatedAt", 'subsec')) AS INTEGER) AS since FROM "Product") AS product
WHERE product."id" = "Variant"."productId";
