-- CreateTable
CREATE TABLE "Shipment" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "orderId" INTEGER NOT NULL,
    "lines" JSONB NOT NULL,
    "carrier" TEXT NOT NULL DEFAULT '',
    "trackingNumber" TEXT NOT NULL DEFAULT '',
    "trackingUrl" TEXT NOT NULL DEFAULT '',
    "createdAt" DATETIME NOT NULL,
    CONSTRAINT "Shipment_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "StaffNote" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "orderId" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    CONSTRAINT "StaffNote_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- AlterTable
ALTER TABLE "OrderLine" ADD COLUMN "returnedQuantity" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "OrderLine" ADD COLUMN "shippedQuantity" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "Refund" ADD COLUMN "isReturn" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "Shipment_orderId_idx" ON "Shipment"("orderId");

-- CreateIndex
CREATE INDEX "StaffNote_orderId_idx" ON "StaffNote"("orderId");

-- An order that had shipped did so in one shipment, without the units refunded before it.
UPDATE "OrderLine" SET "shippedQuantity" = "quantity" - (
  SELECT coalesce(sum(part.value ->> 'quantity'), 0)
  FROM "Refund" r JOIN "Order" o ON o."id" = r."orderId", json_each(r."lines") part
  WHERE r."orderId" = "OrderLine"."orderId" AND r."status" <> 'failed'
    AND r."createdAt" < o."shippedAt" AND part.value ->> 'lineId' = "OrderLine"."id"
) WHERE "orderId" IN (SELECT "id" FROM "Order" WHERE "shippedAt" IS NOT NULL);

INSERT INTO "Shipment" ("orderId", "lines", "trackingNumber", "createdAt")
SELECT o."id", (
  SELECT json_group_array(json_object('lineId', l."id", 'quantity', l."shippedQuantity"))
  FROM "OrderLine" l WHERE l."orderId" = o."id" AND l."shippedQuantity" > 0
), coalesce(o."trackingNumber", ''), o."shippedAt"
FROM "Order" o WHERE o."shippedAt" IS NOT NULL ORDER BY o."id";
