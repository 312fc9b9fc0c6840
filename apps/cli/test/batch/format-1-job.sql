-- A batch that the first release stopped at `--sandbox --budget 3`, after four of its six calls.
BEGIN TRANSACTION;
CREATE TABLE tidegate_cache (id TEXT PRIMARY KEY, stored_at DOUBLE PRECISION NOT NULL, keep_until DOUBLE PRECISION NOT NULL, bytes DOUBLE PRECISION NOT NULL,
      key TEXT NOT NULL, etag TEXT, value TEXT NOT NULL);
CREATE TABLE tidegate_credits (account TEXT NOT NULL, month TEXT NOT NULL, credits DOUBLE PRECISION NOT NULL,
      PRIMARY KEY (account, month));
INSERT INTO "tidegate_credits" VALUES('coingecko:key-db6bcf6a2a36ee93@https://api.coingecko.com/api/v3','2026-12',3.0);
CREATE TABLE tidegate_format (version INTEGER PRIMARY KEY);
INSERT INTO "tidegate_format" VALUES(1);
CREATE TABLE tidegate_limits (id TEXT PRIMARY KEY, revision TEXT NOT NULL, keep_until DOUBLE PRECISION NOT NULL,
      state TEXT NOT NULL);
CREATE TABLE tidegate_records (id TEXT PRIMARY KEY, key TEXT NOT NULL, value TEXT NOT NULL);
CREATE TABLE tidegate_results (run TEXT NOT NULL, id TEXT NOT NULL, result TEXT NOT NULL,
      PRIMARY KEY (run, id));
INSERT INTO "tidegate_results" VALUES('OvdGHmHRsdPm','"bitcoin"','"ok":true,"data":{"bitcoin":{"usd":86105.4}}');
INSERT INTO "tidegate_results" VALUES('OvdGHmHRsdPm','"no-such-coin"','"ok":false,"error":{"tag":"NotFound","message":"coingecko GET /coins/{id}: coin not found (HTTP 404). Check the id and the path.","status":404}');
INSERT INTO "tidegate_results" VALUES('OvdGHmHRsdPm','"ethereum"','"ok":true,"data":{"ethereum":{"usd":3294.62}}');
INSERT INTO "tidegate_results" VALUES('OvdGHmHRsdPm','"solana"','"ok":true,"data":{"solana":{"usd":139.316}}');
CREATE TABLE tidegate_runs (id TEXT PRIMARY KEY, job TEXT NOT NULL, is_finished INTEGER NOT NULL,
      openings INTEGER NOT NULL, used_at DOUBLE PRECISION NOT NULL);
INSERT INTO "tidegate_runs" VALUES('OvdGHmHRsdPm','["batch",1,"74412d13e0c44e6e4f497e9edd67576b45168c4bf209db9c31c26bdfde8a03b1","coingecko:key-db6bcf6a2a36ee93@https://api.coingecko.com/api/v3"]',0,1,1797825585292.0);
CREATE INDEX tidegate_cache_by_expiry ON tidegate_cache (keep_until, bytes);
COMMIT;
