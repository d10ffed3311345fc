-- What the Prisma schema cannot say: the single rows, full-text indexes and revision triggers.

INSERT INTO "Shop" ("id") VALUES (1);
INSERT INTO "Revision" ("id") VALUES (1);

-- "searchText" is already split into folded words, so the index only has to split at spaces.
CREATE INDEX "ProductSearch" ON "Product" USING gin (array_to_tsvector(string_to_array("searchText", ' '))) WITH (fastupdate = off);
CREATE INDEX "OrderSearch" ON "Order" USING gin (array_to_tsvector(string_to_array("searchText", ' '))) WITH (fastupdate = off);

-- Sort by code point, as SQLite does, whatever the server's locale.
ALTER TABLE "Product" ALTER COLUMN "sortName" TYPE TEXT COLLATE "C";

-- Deferred, so that this row is the last lock a transaction takes, and written once per transaction.
CREATE FUNCTION change_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE "Revision" SET "value" = txid_current() WHERE "value" <> txid_current();
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER "Shop_revision" AFTER INSERT OR UPDATE OR DELETE ON "Shop" INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION change_revision();
CREATE CONSTRAINT TRIGGER "Page_revision" AFTER INSERT OR UPDATE OR DELETE ON "Page" INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION change_revision();
CREATE CONSTRAINT TRIGGER "ShippingZone_revision" AFTER INSERT OR UPDATE OR DELETE ON "ShippingZone" INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION change_revision();
CREATE CONSTRAINT TRIGGER "ShippingMethod_revision" AFTER INSERT OR UPDATE OR DELETE ON "ShippingMethod" INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION change_revision();
CREATE CONSTRAINT TRIGGER "TaxRate_revision" AFTER INSERT OR UPDATE OR DELETE ON "TaxRate" INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION change_revision();
CREATE CONSTRAINT TRIGGER "Category_revision" AFTER INSERT OR UPDATE OR DELETE ON "Category" INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION change_revision();
CREATE CONSTRAINT TRIGGER "Product_revision" AFTER INSERT OR UPDATE OR DELETE ON "Product" INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION change_revision();
