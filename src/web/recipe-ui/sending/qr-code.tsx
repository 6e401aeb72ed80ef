import { generate, type Bitmap2D } from 'lean-qr';
import { toSvgPath } from 'lean-qr/extras/svg';
import type { ReactElement } from 'react';

/** The blank border that a reader needs, in squares of the code. */
const QUIET_ZONE = 4;

/** Undefined for a text that no QR code can hold. */
export function qrCodeOf(text: string): Bitmap2D | undefined {
  try {
    return generate(text);
  } catch {
    return undefined;
  }
}

/** Black on white in the dark theme too, since some readers take no other. */
export function QrCode({ code, label }: { code: Bitmap2D; label: string }): ReactElement {
  const side = code.size + 2 * QUIET_ZONE;
  return (
    <svg
      className="qr-code"
      role="img"
      aria-label={label}
      viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}
      shapeRendering="crispEdges"
    >
      <rect x={-QUIET_ZONE} y={-QUIET_ZONE} width={side} height={side} fill="#fff" />
      <path d={toSvgPath(code)} fill="#000" />
    </svg>
  );
}
