import { startHost } from '../../../../electron/host/host';

// The real host, with snapshots as frequent as the test asks.
const [dataDir, snapshotAfterEvents = 5000] = process.argv.slice(2);
const host = await startHost({ dataDir, port: 0, snapshotAfterEvents: Number(snapshotAfterEvents) });
console.log(JSON.stringify({ url: host.url, token: host.token }));
