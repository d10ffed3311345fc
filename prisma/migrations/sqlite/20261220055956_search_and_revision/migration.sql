-- What the Prisma schema cannot say: the single rows, full-text indexes and revision triggers.

INSERT INTO "Shop" ("id") VALUES (1);
INSERT INTO "Revision" ("id") VALUES (1);

-- "searchText" is already split into folded words, so the index only has to split at spaces.
CREATE VIRTUAL TABLE "ProductSearch" USING fts5("searchText", content='Product', content_rowid='id', tokenize='ascii', detail=none, columnsize=0);
CREATE TRIGGER "ProductSearch_insert" AFTER INSERT ON "Product" BEGIN
  INSERT INTO "ProductSearch" (rowid, "searchText") VALUES (new."id", new."searchText");
END;
CREATE TRIGGER "ProductSearch_update" AFTER UPDATE OF "searchText" ON "Product" BEGIN
  INSERT INTO "ProductSearch" ("ProductSearch", rowid, "searchText") VALUES ('delete', old."id", old."searchText");
  INSERT INTO "ProductSearch" (rowid, "searchText") VALUES (new."id", new."searchText");
END;
CREATE TRIGGER "ProductSearch_delete" AFTER DELETE ON "Product" BEGIN
  INSERT INTO "ProductSearch" ("ProductSearch", rowid, "searchText") VALUES ('delete', old."id", old."searchText");
END;

CREATE VIRTUAL TABLE "OrderSearch" USING fts5("searchText", content='Order', content_rowid='id', tokenize='ascii', detail=none, columnsize=0);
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

CREATE TRIGGER "Shop_revision_insert" AFTER INSERT ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Shop_revision_update" AFTER UPDATE ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Shop_revision_delete" AFTER DELETE ON "Shop" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Page_revision_insert" AFTER INSERT ON "Page" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Page_revision_update" AFTER UPDATE ON "Page" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Page_revision_delete" AFTER DELETE ON "Page" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "ShippingZone_revision_insert" AFTER INSERT ON "ShippingZone" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "ShippingZone_revision_update" AFTER UPDATE ON "ShippingZone" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "ShippingZone_revision_delete" AFTER DELETE ON "ShippingZone" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "ShippingMethod_revision_insert" AFTER INSERT ON "ShippingMethod" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "ShippingMethod_revision_update" AFTER UPDATE ON "ShippingMethod" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "ShippingMethod_revision_delete" AFTER DELETE ON "ShippingMethod" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "TaxRate_revision_insert" AFTER INSERT ON "TaxRate" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "TaxRate_revision_update" AFTER UPDATE ON "TaxRate" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "TaxRate_revision_delete" AFTER DELETE ON "TaxRate" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Category_revision_insert" AFTER INSERT ON "Category" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Category_revision_update" AFTER UPDATE ON "Category" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Category_revision_delete" AFTER DELETE ON "Category" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Product_revision_insert" AFTER INSERT ON "Product" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Product_revision_update" AFTER UPDATE ON "Product" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Product_revision_delete" AFTER DELETE ON "Product" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
