import JsBarcode from 'jsbarcode';
import type { ReactNode } from 'react';

// Code 128 needs ten clear modules on each side; a third of a millimetre suits office printers and cheap scanners.
const QUIET_MODULES = 10;
const MODULE_MM = 0.34;

export function Barcode({ text }: { text: string }): ReactNode {
  const encoded: { encodings?: { data: string }[] } = {};
  JsBarcode(encoded, text, { format: 'CODE128' });
  const modules = encoded.encodings?.map(({ data }) => data).join('') ?? '';
  const width = modules.length + 2 * QUIET_MODULES;
  const bars = Array.from(
    modules.matchAll(/1+/g),
    ({ 0: bar, index }) => `M${QUIET_MODULES + index} 0h${bar.length}v1h-${bar.length}z`,
  );
  return (
    <svg
      className="tag-barcode"
      role="img"
      aria-label={text}
      width={`${width * MODULE_MM}mm`}
      viewBox={`0 0 ${width} 1`}
      preserveAspectRatio="none"
    >
      <path d={bars.join('')} />
    </svg>
  );
}
