import { useEffect, useState } from 'react';
import type { Block } from '../../shared/paper/paper';

const SHARPNESS = 3;

/** Whether both scripts of the font have loaded. A canvas does not wait for them, as the page does. */
export function useFigureFont(): boolean {
  const [isLoaded, setIsLoaded] = useState(false);
  useEffect(() => {
    const faces = ['10px Vazirmatn', 'bold 10px Vazirmatn'].map((font) => document.fonts.load(font, 'aب'));
    void Promise.allSettled(faces).then(() => setIsLoaded(true));
  }, []);
  return isLoaded;
}

/** A picture for paper. It is drawn on a canvas so that it has the page's Persian font, and so that Word can take it. */
export function drawnFigure(
  caption: string,
  width: number,
  height: number,
  draw: (pen: CanvasRenderingContext2D) => void,
): Block {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * SHARPNESS,
    height: height * SHARPNESS,
  });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.scale(SHARPNESS, SHARPNESS);
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, width, height);
  Object.assign(pen, {
    fillStyle: '#000',
    font: '10px Vazirmatn',
    textAlign: 'center',
    textBaseline: 'middle',
  });
  draw(pen);
  return { kind: 'figure', png: canvas.toDataURL('image/png'), width, height, caption };
}
