-- CreateEnum
CREATE TYPE "InvoiceKind" AS ENUM ('invoice', 'credit_note', 'reversal');

-- AlterTable
ALTER TABLE "Shop" ADD COLUMN     "invoiceNote" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "invoiceId" INTEGER;

-- CreateTable
CREATE TABLE "InvoiceSeries" (
    "name" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "digits" INTEGER NOT NULL,
    "last" INTEGER NOT NULL,

    CONSTRAINT "InvoiceSeries_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "Invoice" (
    "id" SERIAL NOT NULL,
    "kind" "InvoiceKind" NOT NULL,
    "number" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "serial" INTEGER NOT NULL,
    "orderId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "refundId" INTEGER,
    "testMode" BOOLEAN NOT NULL,
    "issuedAt" TIMESTAMP(3) NOT NULL,
    "country" TEXT NOT NULL,
    "net" BIGINT NOT NULL,
    "shipping" BIGINT NOT NULL,
    "tax" BIGINT NOT NULL,
    "total" BIGINT NOT NULL,
    "printout" JSONB NOT NULL,

    CONSTRAINT "Invoice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InvoiceTax" (
    "invoiceId" INTEGER NOT NULL,
    "rate" INTEGER NOT NULL,
    "kind" "InvoiceKind" NOT NULL,
    "testMode" BOOLEAN NOT NULL,
    "issuedAt" TIMESTAMP(3) NOT NULL,
    "country" TEXT NOT NULL,
    "net" BIGINT NOT NULL,
    "tax" BIGINT NOT NULL,

    CONSTRAINT "InvoiceTax_pkey" PRIMARY KEY ("invoiceId","rate")
);

-- CreateIndex
CREATE INDEX "Invoice_number_idx" ON "Invoice"("number");

-- CreateIndex
CREATE INDEX "Invoice_sums" ON "Invoice"("issuedAt", "testMode", "kind", "net", "shipping", "tax", "total");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_prefix_serial_key" ON "Invoice"("prefix", "serial");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_orderId_position_key" ON "Invoice"("orderId", "position");

-- CreateIndex
CREATE INDEX "InvoiceTax_sums" ON "InvoiceTax"("issuedAt", "testMode", "kind", "country", "rate", "net", "tax");

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InvoiceTax" ADD CONSTRAINT "InvoiceTax_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What has been issued stays as it is.
CREATE FUNCTION refuse_invoice_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'An issued invoice cannot be changed or deleted.';
END $$;

CREATE TRIGGER "Invoice_refuse_change" BEFORE UPDATE OR DELETE ON "Invoice" FOR EACH ROW EXECUTE FUNCTION refuse_invoice_change();
CREATE TRIGGER "Invoice_refuse_truncate" BEFORE TRUNCATE ON "Invoice" EXECUTE FUNCTION refuse_invoice_change();
CREATE TRIGGER "InvoiceTax_refuse_change" BEFORE UPDATE OR DELETE ON "InvoiceTax" FOR EACH ROW EXECUTE FUNCTION refuse_invoice_change();
CREATE TRIGGER "InvoiceTax_refuse_truncate" BEFORE TRUNCATE ON "InvoiceTax" EXECUTE FUNCTION refuse_invoice_change();
