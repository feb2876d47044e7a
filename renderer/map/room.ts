/** Taken room is filed by squares of this size, so that looking for room does not slow as the map fills. */
const CELL = 32;
const ROWS = 1024;

/** What parts of a drawing are taken. It is asked thousands of times for each, so asking makes no objects. */
export class Room {
  /** The left, top, right and bottom of each box that touches a square. */
  private readonly taken = new Map<number, number[]>();

  isFree(left: number, top: number, right: number, bottom: number): boolean {
    for (let column = Math.floor(left / CELL); column * CELL <= right; column += 1) {
      for (let row = Math.floor(top / CELL); row * CELL <= bottom; row += 1) {
        const edges = this.taken.get(column * ROWS + row);
        for (let at = 0; edges && at < edges.length; at += 4) {
          const isAcross = right > (edges[at] ?? 0) && left < (edges[at + 2] ?? 0);
          if (isAcross && bottom > (edges[at + 1] ?? 0) && top < (edges[at + 3] ?? 0)) return false;
        }
      }
    }
    return true;
  }

  take(left: number, top: number, right: number, bottom: number): void {
    for (let column = Math.floor(left / CELL); column * CELL <= right; column += 1) {
      for (let row = Math.floor(top / CELL); row * CELL <= bottom; row += 1) {
        const edges = this.taken.get(column * ROWS + row);
        if (edges) edges.push(left, top, right, bottom);
        else this.taken.set(column * ROWS + row, [left, top, right, bottom]);
      }
    }
  }
}
