// Resolves just after the frame that first shows a cluster's figure. A string, as in paint-delay.ts.
export const FLEET_PAINTED = `
  window.fleetPainted = new Promise((resolve) => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      if (this.canvas.className === 'symbols' && /^\\d+$/.test(text)) {
        CanvasRenderingContext2D.prototype.fillText = fillText;
        requestAnimationFrame(() => setTimeout(resolve));
      }
      return fillText.call(this, text, ...rest);
    };
  });`;

/** Reads how many milliseconds the page's main thread has worked, which other programs on the machine barely change. */
export async function workClockOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
  };
}
