import { positions, superiors, type Position } from './positions';

/** One drawing serves the screen and paper. x runs from the side where reading begins. */
const COLUMN = 170;
const ROW = 76;
export const BOX = { width: 158, height: 54 } as const;
export const CHART = { width: 4 * COLUMN, height: 5 * ROW + BOX.height } as const;

const cells: Record<Position, [column: number, row: number]> = {
  commander: [1.5, 0],
  'first-deputy': [0.25, 0],
  'second-deputy': [2.75, 0],
  safety: [0, 1],
  security: [1, 1],
  'public-information': [2, 1],
  liaison: [3, 1],
  operations: [0, 2],
  planning: [1, 2],
  logistics: [2, 2],
  finance: [3, 2],
  'treatment-operations': [0, 3],
  'public-health-operations': [1, 3],
  evacuation: [2, 3],
  'prehospital-operations': [3, 3],
  'scene-commander': [3, 4],
  'triage-officer': [0, 5],
  'treatment-officer': [1, 5],
  'transport-officer': [2, 5],
  'staging-officer': [3, 5],
};

/** The middle of a box's top edge. */
export function anchorOf(position: Position): { x: number; y: number } {
  const [column, row] = cells[position];
  return { x: (column + 0.5) * COLUMN, y: row * ROW };
}

/** Row by row, which is the order for the Tab key. */
export const drawnPositions = positions.toSorted(
  (a, b) => cells[a][1] - cells[b][1] || cells[a][0] - cells[b][0],
);

function connector(position: Position): string {
  const superior = superiors[position];
  if (!superior) return '';
  const [from, to] = [anchorOf(superior), anchorOf(position)];
  if (from.y === to.y) {
    const side = (Math.sign(to.x - from.x) * BOX.width) / 2;
    return `M${from.x + side} ${from.y + BOX.height / 2}H${to.x - side}`;
  }
  return `M${from.x} ${from.y + BOX.height}V${to.y - (ROW - BOX.height) / 2}H${to.x}V${to.y}`;
}

/** Every line of the chart, as an SVG path. */
export const connectors = positions.map(connector).join('');
