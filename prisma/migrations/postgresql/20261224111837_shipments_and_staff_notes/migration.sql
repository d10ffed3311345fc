-- AlterTable
ALTER TABLE "OrderLine" ADD COLUMN     "returnedQuantity" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "shippedQuantity" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Refund" ADD COLUMN     "isReturn" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "Shipment" (
    "id" SERIAL NOT NULL,
    "orderId" INTEGER NOT NULL,
    "lines" JSONB NOT NULL,
    "carrier" TEXT NOT NULL DEFAULT '',
    "trackingNumber" TEXT NOT NULL DEFAULT '',
    "trackingUrl" TEXT NOT NULL DEFAULT '',
    "createdAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Shipment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StaffNote" (
    "id" SERIAL NOT NULL,
    "orderId" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "StaffNote_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Shipment_orderId_idx" ON "Shipment"("orderId");

-- CreateIndex
CREATE INDEX "StaffNote_orderId_idx" ON "StaffNote"("orderId");

-- AddForeignKey
ALTER TABLE "Shipment" ADD CONSTRAINT "Shipment_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StaffNote" ADD CONSTRAINT "StaffNote_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- An order that had shipped did so in one shipment, without the units refunded before it.
UPDATE "OrderLine" SET "shippedQuantity" = "quantity" - (
  SELECT coalesce(sum((part.value ->> 'quantity')::int), 0)
  FROM "Refund" r JOIN "Order" o ON o."id" = r."orderId", jsonb_array_elements(r."lines") part
  WHERE r."orderId" = "OrderLine"."orderId" AND r."status" <> 'failed'
    AND r."createdAt" < o."shippedAt" AND (part.value ->> 'lineId')::int = "OrderLine"."id"
) WHERE "orderId" IN (SELECT "id" FROM "Order" WHERE "shippedAt" IS NOT NULL);

INSERT INTO "Shipment" ("orderId", "lines", "trackingNumber", "createdAt")
SELECT o."id", (
  SELECT coalesce(jsonb_agg(jsonb_build_object('lineId', l."id", 'quantity', l."shippedQuantity") ORDER BY l."id"), '[]')
  FROM "OrderLine" l WHERE l."orderId" = o."id" AND l."shippedQuantity" > 0
), coalesce(o."trackingNumber", ''), o."shippedAt"
FROM "Order" o WHERE o."shippedAt" IS NOT NULL ORDER BY o."id";
