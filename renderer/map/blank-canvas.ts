/** Clears a canvas of this size on the screen, as sharp as the screen is, and returns its pen. */
export function blankCanvas(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  const [pixelWidth, pixelHeight] = [
    Math.round(width * devicePixelRatio),
    Math.round(height * devicePixelRatio),
  ];
  if (canvas.width !== pixelWidth || canvas.height !== pixelHeight) {
    Object.assign(canvas, { width: pixelWidth, height: pixelHeight });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  }
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.resetTransform();
  pen.clearRect(0, 0, pixelWidth, pixelHeight);
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}
