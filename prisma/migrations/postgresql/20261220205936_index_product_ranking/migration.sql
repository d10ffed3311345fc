-- CreateIndex
CREATE INDEX "Product_ranking" ON "Product"("id", "status", "categoryId", "featured", "price", "sortName");
