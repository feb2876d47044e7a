import { startHost } from '../../../../electron/host/host';

// The real host, with snapshots and archives as frequent as the test asks.
const [dataDir, snapshotAfterEvents = 5000, eventsPerArchive = 25_000] = process.argv.slice(2);
const host = await startHost({
  dataDir,
  port: 0,
  snapshotAfterEvents: Number(snapshotAfterEvents),
  eventsPerArchive: Number(eventsPerArchive),
});
console.log(JSON.stringify({ url: host.url, token: host.token }));
