-- CreateTable
CREATE TABLE "ApiKey" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "name" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "ending" TEXT NOT NULL,
    "canWrite" BOOLEAN NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "lastUsedAt" DATETIME
);

-- CreateTable
CREATE TABLE "IdempotentRequest" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "fingerprint" TEXT NOT NULL,
    "runId" TEXT NOT NULL,
    "reply" TEXT,
    "createdAt" DATETIME NOT NULL
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Category" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "parentId" INTEGER,
    "position" INTEGER NOT NULL DEFAULT 0,
    "updatedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Category_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Category" ("id") ON DELETE NO ACTION ON UPDATE CASCADE
);
INSERT INTO "new_Category" ("description", "id", "name", "parentId", "position", "slug", "version") SELECT "description", "id", "name", "parentId", "position", "slug", "version" FROM "Category";
DELETE FROM sqlite_sequence WHERE name = 'new_Category';
UPDATE sqlite_sequence SET name = 'new_Category' WHERE name = 'Category';
DROP TABLE "Category";
ALTER TABLE "new_Category" RENAME TO "Category";
CREATE UNIQUE INDEX "Category_slug_key" ON "Category"("slug");
CREATE INDEX "Category_parentId_idx" ON "Category"("parentId");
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
INSERT INTO "new_Variant" ("backorder", "barcode", "compareAtPrice", "cost", "id", "imageSrc", "optionValues", "position", "price", "productId", "requiresShipping", "saleEndsAt", "salePrice", "saleStartsAt", "sku", "stock", "taxClass", "taxable", "weight") SELECT "backorder", "barcode", "compareAtPrice", "cost", "id", "imageSrc", "optionValues", "position", "price", "productId", "requiresShipping", "saleEndsAt", "salePrice", "saleStartsAt", "sku", "stock", "taxClass", "taxable", "weight" FROM "Variant";
DELETE FROM sqlite_sequence WHERE name = 'new_Variant';
UPDATE sqlite_sequence SET name = 'new_Variant' WHERE name = 'Variant';
DROP TABLE "Variant";
ALTER TABLE "new_Variant" RENAME TO "Variant";
CREATE INDEX "Variant_productId_position_idx" ON "Variant"("productId", "position");
CREATE INDEX "Variant_sku_idx" ON "Variant"("sku");
CREATE INDEX "Variant_stock_idx" ON "Variant"("stock");
CREATE TABLE "new_Coupon" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "code" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "value" BIGINT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "minimumSpend" BIGINT NOT NULL DEFAULT 0,
    "startsAt" DATETIME,
    "endsAt" DATETIME,
    "maxUses" INTEGER,
    "maxUsesPerCustomer" INTEGER,
    "uses" INTEGER NOT NULL DEFAULT 0,
    "updatedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "categoryId" INTEGER,
    "productIds" JSONB NOT NULL DEFAULT '[]',
    CONSTRAINT "Coupon_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES "Category" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "new_Coupon" ("active", "categoryId", "code", "endsAt", "id", "kind", "maxUses", "maxUsesPerCustomer", "minimumSpend", "productIds", "startsAt", "uses", "value", "version") SELECT "active", "categoryId", "code", "endsAt", "id", "kind", "maxUses", "maxUsesPerCustomer", "minimumSpend", "productIds", "startsAt", "uses", "value", "version" FROM "Coupon";
DELETE FROM sqlite_sequence WHERE name = 'new_Coupon';
UPDATE sqlite_sequence SET name = 'new_Coupon' WHERE name = 'Coupon';
DROP TABLE "Coupon";
ALTER TABLE "new_Coupon" RENAME TO "Coupon";
CREATE UNIQUE INDEX "Coupon_code_key" ON "Coupon"("code");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE UNIQUE INDEX "ApiKey_tokenHash_key" ON "ApiKey"("tokenHash");

-- CreateIndex
CREATE INDEX "IdempotentRequest_createdAt_idx" ON "IdempotentRequest"("createdAt");

-- CreateIndex
CREATE INDEX "Order_updatedAt_idx" ON "Order"("updatedAt");

-- The triggers of Category
CREATE TRIGGER "Category_revision_insert" AFTER INSERT ON "Category" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Category_revision_update" AFTER UPDATE ON "Category" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Category_revision_delete" AFTER DELETE ON "Category" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Category_change_update" AFTER UPDATE ON "Category" WHEN OLD."name" <> NEW."name" BEGIN
  INSERT INTO "ProductChange"
  SELECT "productId", (SELECT max("number") FROM "ProductChange") + row_number() OVER () FROM "Placement" WHERE "categoryId" = NEW."id"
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

-- Times are compared as text, so they must be spelled as Prisma spells them.
UPDATE "Category" SET "updatedAt" = strftime('%Y-%m-%dT%H:%M:%f+00:00', "updatedAt");
UPDATE "Variant" SET "updatedAt" = strftime('%Y-%m-%dT%H:%M:%f+00:00', "updatedAt");
UPDATE "Coupon" SET "updatedAt" = strftime('%Y-%m-%dT%H:%M:%f+00:00', "updatedAt");
