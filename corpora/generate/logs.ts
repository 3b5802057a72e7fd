/** A stand-in for a server's logs: lines of a few forms, with times that advance and fields that vary. */
import type { Dice } from "./dice.js";

const HOSTS = ["web-1", "web-2", "db-1", "cache-3"];
const USERS = ["root", "deploy", "backup", "alice", "monitor"];
const PATHS = ["/", "/login", "/api/v2/orders", "/api/v2/users", "/static/app.js", "/health"];
const STATUSES = [200, 200, 200, 200, 200, 204, 301, 304, 404, 500];
const CLASSES = ["OrderService", "SessionStore", "PaymentClient", "ConnectionPool", "JobScheduler"];
const TROUBLES = ["connection reset by peer", "timed out waiting for a lock", "no route to host"];
const START_MS = Date.UTC(2020, 0, 1);

const address = (dice: Dice): string => `10.${dice.below(4)}.${dice.below(256)}.${dice.between(1, 254)}`;
const token = (dice: Dice): string => (dice.word() >>> 0).toString(16).padStart(8, "0");

/** Each with how many lines in a hundred have it. */
const FORMS: readonly [number, (dice: Dice) => string][] = [
  [
    55,
    (dice) =>
      `proxy: ${address(dice)} "GET ${dice.pick(PATHS)} HTTP/1.1" ${dice.pick(STATUSES)} ${dice.below(50_000)}`,
  ],
  [
    25,
    (dice) => `app: INFO com.example.${dice.pick(CLASSES)} finished ${token(dice)} in ${dice.below(900)} ms`,
  ],
  [10, (dice) => `login: session opened for user ${dice.pick(USERS)} from ${address(dice)}`],
  [8, (dice) => `app: DEBUG com.example.${dice.pick(CLASSES)} cache miss for key ${token(dice)}`],
  [2, (dice) => `app: WARN com.example.${dice.pick(CLASSES)} will retry: ${dice.pick(TROUBLES)}`],
];
const BY_CHANCE = FORMS.flatMap(([lines, form]) => Array<typeof form>(lines).fill(form));

export function fillLogs(text: Uint8Array, dice: Dice): void {
  const out = Buffer.from(text.buffer, text.byteOffset, text.length);
  for (let at = 0, time = START_MS; at < text.length; time += dice.below(200)) {
    const line = `${new Date(time).toISOString()} ${dice.pick(HOSTS)} ${dice.pick(BY_CHANCE)(dice)}\n`;
    at += out.write(line, at, "latin1");
  }
}
