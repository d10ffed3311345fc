-- CreateTable
CREATE TABLE "Webhook" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "url" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "events" JSONB NOT NULL,
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "createdBy" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "WebhookDelivery" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "webhookId" INTEGER NOT NULL,
    "eventId" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "orderId" INTEGER,
    "body" TEXT NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'queued',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "nextAttemptAt" DATETIME NOT NULL,
    "lastError" TEXT,
    "createdAt" DATETIME NOT NULL,
    "deliveredAt" DATETIME
);

-- CreateIndex
CREATE INDEX "WebhookDelivery_status_webhookId_topic_nextAttemptAt_idx" ON "WebhookDelivery"("status", "webhookId", "topic", "nextAttemptAt");

-- CreateIndex
CREATE INDEX "WebhookDelivery_webhookId_id_idx" ON "WebhookDelivery"("webhookId", "id");

-- CreateIndex
CREATE INDEX "WebhookDelivery_orderId_idx" ON "WebhookDelivery"("orderId");

CREATE TRIGGER "Webhook_revision_insert" AFTER INSERT ON "Webhook" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Webhook_revision_update" AFTER UPDATE ON "Webhook" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
CREATE TRIGGER "Webhook_revision_delete" AFTER DELETE ON "Webhook" BEGIN UPDATE "Revision" SET "value" = "value" + 1; END;
