// Loaded into a test's host before the product, so that the test can move its clock on.
const realNow = Date.now;
let shift = Number(process.env.CLOCK_SHIFT_MS ?? 0);
Date.now = () => realNow() + shift;
process.on('message', (next) => {
  shift = next;
  process.send('shifted');
});
process.channel?.unref();
