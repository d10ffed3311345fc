-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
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
    "categoryId" INTEGER,
    "productIds" JSONB NOT NULL DEFAULT '[]',
    CONSTRAINT "Coupon_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES "Category" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "new_Coupon" ("active", "categoryId", "code", "endsAt", "id", "kind", "maxUses", "maxUsesPerCustomer", "minimumSpend", "startsAt", "uses", "value", "version") SELECT "active", "categoryId", "code", "endsAt", "id", "kind", "maxUses", "maxUsesPerCustomer", "minimumSpend", "startsAt", "uses", "value", "version" FROM "Coupon";
DELETE FROM sqlite_sequence WHERE name = 'new_Coupon';
UPDATE sqlite_sequence SET name = 'new_Coupon' WHERE name = 'Coupon';
DROP TABLE "Coupon";
ALTER TABLE "new_Coupon" RENAME TO "Coupon";
CREATE UNIQUE INDEX "Coupon_code_key" ON "Coupon"("code");
CREATE TABLE "new_Order" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "token" TEXT NOT NULL,
    "cartToken" TEXT,
    "status" TEXT NOT NULL,
    "userId" INTEGER,
    "email" TEXT NOT NULL,
    "address" JSONB NOT NULL,
    "billingAddress" JSONB,
    "note" TEXT NOT NULL DEFAULT '',
    "searchText" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "pricesIncludeTax" BOOLEAN NOT NULL,
    "taxRate" INTEGER NOT NULL,
    "taxes" JSONB NOT NULL DEFAULT '[]',
    "subtotal" BIGINT NOT NULL,
    "discount" BIGINT NOT NULL,
    "shipping" BIGINT NOT NULL,
    "shippingTax" BIGINT NOT NULL,
    "shippingWaived" BIGINT NOT NULL DEFAULT 0,
    "tax" BIGINT NOT NULL,
    "total" BIGINT NOT NULL,
    "refunded" BIGINT NOT NULL DEFAULT 0,
    "couponId" INTEGER,
    "couponCode" TEXT,
    "shippingMethod" TEXT NOT NULL,
    "minDays" INTEGER,
    "maxDays" INTEGER,
    "pickupPlace" TEXT,
    "pickupInstructions" TEXT,
    "paymentMethod" TEXT NOT NULL,
    "testMode" BOOLEAN NOT NULL DEFAULT false,
    "trackingNumber" TEXT,
    "alert" TEXT,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL,
    "expiresAt" DATETIME,
    "paidAt" DATETIME,
    "shippedAt" DATETIME,
    "voidedAt" DATETIME,
    CONSTRAINT "Order_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Order_couponId_fkey" FOREIGN KEY ("couponId") REFERENCES "Coupon" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Order" ("address", "alert", "billingAddress", "cartToken", "couponCode", "couponId", "createdAt", "currency", "discount", "email", "expiresAt", "id", "maxDays", "minDays", "note", "paidAt", "paymentMethod", "pickupInstructions", "pickupPlace", "pricesIncludeTax", "refunded", "searchText", "shippedAt", "shipping", "shippingMethod", "shippingTax", "status", "subtotal", "tax", "taxRate", "taxes", "testMode", "token", "total", "trackingNumber", "updatedAt", "userId", "voidedAt") SELECT "address", "alert", "billingAddress", "cartToken", "couponCode", "couponId", "createdAt", "currency", "discount", "email", "expiresAt", "id", "maxDays", "minDays", "note", "paidAt", "paymentMethod", "pickupInstructions", "pickupPlace", "pricesIncludeTax", "refunded", "searchText", "shippedAt", "shipping", "shippingMethod", "shippingTax", "status", "subtotal", "tax", "taxRate", "taxes", "testMode", "token", "total", "trackingNumber", "updatedAt", "userId", "voidedAt" FROM "Order";
DELETE FROM sqlite_sequence WHERE name = 'new_Order';
UPDATE sqlite_sequence SET name = 'new_Order' WHERE name = 'Order';
DROP TABLE "Order";
ALTER TABLE "new_Order" RENAME TO "Order";
CREATE UNIQUE INDEX "Order_token_key" ON "Order"("token");
CREATE UNIQUE INDEX "Order_cartToken_key" ON "Order"("cartToken");
CREATE INDEX "Order_status_id_idx" ON "Order"("status", "id");
CREATE INDEX "Order_status_expiresAt_idx" ON "Order"("status", "expiresAt");
CREATE INDEX "Order_userId_idx" ON "Order"("userId");
CREATE INDEX "Order_email_userId_idx" ON "Order"("email", "userId");
CREATE INDEX "Order_couponId_idx" ON "Order"("couponId");
CREATE INDEX "Order_createdAt_idx" ON "Order"("createdAt");
CREATE INDEX "Order_paidAt_status_testMode_total_refunded_idx" ON "Order"("paidAt", "status", "testMode", "total", "refunded");
CREATE INDEX "Order_alert_idx" ON "Order"("alert");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- The triggers of Order
CREATE TRIGGER "OrderSearch_insert" AFTER INSERT ON "Order" BEGIN
  INSERT INTO "OrderSearch" (rowid, "searchText") VALUES (new."id", new."searchText");
END;
CREATE TRIGGER "OrderSearch_update" AFTER UPDATE OF "searchText" ON "Order" BEGIN
  INSERT INTO "OrderSearch" ("OrderSearch", rowid, "searchText") VALUES ('delete', old."id", old."searchText");
  INSERT INTO "OrderSearch" (rowid, "searchText") VALUES (new."id", new."searchText");
END;
CREATE TRIGGER "OrderSearch_delete" AFTER DELETE ON "Order" BEGIN
  INSERT INTO "OrderSearch" ("OrderSearch", rowid, "searchText") VALUES ('delete', old."id", old."searchText");
END;
