-- AlterTable
ALTER TABLE "Shop" ADD COLUMN     "requireSecondFactor" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "erasedAt" TIMESTAMP(3);

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "totpKey" TEXT,
ADD COLUMN     "totpStep" INTEGER;

-- AlterTable
ALTER TABLE "Login" ADD COLUMN     "awaitsCode" BOOLEAN,
ADD COLUMN     "draftTotpKey" TEXT;

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "userId" INTEGER;

-- CreateTable
CREATE TABLE "RecoveryCode" (
    "userId" INTEGER NOT NULL,
    "codeHash" TEXT NOT NULL,

    CONSTRAINT "RecoveryCode_pkey" PRIMARY KEY ("userId","codeHash")
);

-- CreateTable
CREATE TABLE "Customer" (
    "id" SERIAL NOT NULL,
    "email" TEXT,
    "name" TEXT NOT NULL,
    "sortName" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "orderCount" INTEGER NOT NULL,
    "lastOrderId" INTEGER NOT NULL,
    "lastOrderAt" TIMESTAMP(3),
    "spent" JSONB NOT NULL,
    "sortSpent" BIGINT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,
    "removedAt" TIMESTAMP(3),

    CONSTRAINT "Customer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CustomerChange" (
    "id" SERIAL NOT NULL,
    "email" TEXT,
    "userId" INTEGER,

    CONSTRAINT "CustomerChange_pkey" PRIMARY KEY ("id")
);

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

-- AddForeignKey
ALTER TABLE "RecoveryCode" ADD CONSTRAINT "RecoveryCode_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Everyone that there is, oldest first.
INSERT INTO "CustomerChange" ("email") SELECT "email" FROM (
  SELECT "email", "createdAt" FROM "User" UNION ALL SELECT "email", "createdAt" FROM "Order" WHERE "userId" IS NULL
) AS known GROUP BY "email" ORDER BY min("createdAt");

CREATE FUNCTION note_customer_change() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF TG_TABLE_NAME = 'Order' THEN
    INSERT INTO "CustomerChange" ("email", "userId")
    SELECT DISTINCT CASE WHEN "userId" IS NULL THEN "email" END, "userId"
    FROM (VALUES (OLD."email", OLD."userId"), (NEW."email", NEW."userId")) AS buyers ("email", "userId") WHERE "email" IS NOT NULL;
  ELSIF TG_TABLE_NAME = 'User' THEN
    INSERT INTO "CustomerChange" ("email") SELECT unnest(array_remove(ARRAY[NEW."email", nullif(OLD."email", NEW."email")], NULL));
  ELSE
    INSERT INTO "CustomerChange" ("userId") VALUES (coalesce(NEW."userId", OLD."userId"));
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER "Order_customer" AFTER INSERT OR DELETE ON "Order" FOR EACH ROW EXECUTE FUNCTION note_customer_change();
CREATE TRIGGER "Order_customer_update" AFTER UPDATE OF "email", "userId", "address", "billingAddress", "paidAt", "refunded", "voidedAt", "testMode" ON "Order" FOR EACH ROW
WHEN ((OLD."email", OLD."userId", OLD."address", OLD."billingAddress", OLD."paidAt", OLD."refunded", OLD."voidedAt", OLD."testMode") IS DISTINCT FROM (NEW."email", NEW."userId", NEW."address", NEW."billingAddress", NEW."paidAt", NEW."refunded", NEW."voidedAt", NEW."testMode"))
EXECUTE FUNCTION note_customer_change();
CREATE TRIGGER "User_customer" AFTER INSERT OR DELETE ON "User" FOR EACH ROW EXECUTE FUNCTION note_customer_change();
CREATE TRIGGER "User_customer_update" AFTER UPDATE OF "email", "name", "role", "verifiedAt" ON "User" FOR EACH ROW
WHEN ((OLD."email", OLD."name", OLD."role", OLD."verifiedAt") IS DISTINCT FROM (NEW."email", NEW."name", NEW."role", NEW."verifiedAt"))
EXECUTE FUNCTION note_customer_change();
CREATE TRIGGER "SavedAddress_customer" AFTER INSERT OR DELETE ON "SavedAddress" FOR EACH ROW EXECUTE FUNCTION note_customer_change();
CREATE TRIGGER "SavedAddress_customer_update" AFTER UPDATE OF "address" ON "SavedAddress" FOR EACH ROW
WHEN ((OLD."address") IS DISTINCT FROM (NEW."address"))
EXECUTE FUNCTION note_customer_change();

CREATE INDEX "CustomerSearch" ON "Customer" USING gin (array_to_tsvector(string_to_array("searchText", ' '))) WITH (fastupdate = off);
-- Sort by code point, as SQLite does, whatever the server's locale.
ALTER TABLE "Customer" ALTER COLUMN "sortName" TYPE TEXT COLLATE "C";
