import { type Box, bounds, type Point } from "../geometry";

/** Square cells over a box of graph coordinates. Fields on it are arrays, row by row. */
export class Grid {
  readonly columns: number;
  readonly rows: number;

  constructor(
    private readonly box: Box,
    readonly cell: number,
  ) {
    this.columns = Math.ceil((box.right - box.left) / cell);
    this.rows = Math.ceil((box.bottom - box.top) / cell);
  }

  field(value: number): Float32Array {
    return new Float32Array(this.columns * this.rows).fill(value);
  }

  /** The centre of the first cell is at column 0.5, row 0.5. */
  point(column: number, row: number): Point {
    return { x: this.box.left + column * this.cell, y: this.box.top + row * this.cell };
  }

  /** Lowers `field` to the distance from the segment plus `extra`, as far out as `reach`. */
  stampSegment(field: Float32Array, a: Point, b: Point, extra: number, reach: number): void {
    const { box, cell, columns } = this;
    const { left, top, right, bottom } = this.cellsIn(bounds([a, b], reach - extra));
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    const inverse = 1 / (dx * dx + dy * dy || 1);
    for (let row = top; row < bottom; row++) {
      const y = box.top + (row + 0.5) * cell - a.y;
      for (let column = left; column < right; column++) {
        const x = box.left + (column + 0.5) * cell - a.x;
        const along = Math.max(0, Math.min(1, (x * dx + y * dy) * inverse));
        const offX = x - along * dx;
        const offY = y - along * dy;
        const value = Math.sqrt(offX * offX + offY * offY) + extra;
        if (value < (field[row * columns + column] ?? 0)) field[row * columns + column] = value;
      }
    }
  }

  /** Lowers each cell to the least of any other's value plus the way there (a chamfer transform). */
  spread(field: Float32Array): void {
    const { columns, cell } = this;
    const diagonal = cell * Math.SQRT2;
    const knight = cell * Math.sqrt(5);
    // Rows wrap round, which is harmless: the field is flat along the grid's border.
    const margin = 2 * columns + 1;
    for (const step of [1, -1]) {
      const row = step * columns;
      const start = step > 0 ? margin : field.length - 1 - margin;
      for (let done = margin, i = start; done < field.length; done++, i += step) {
        const value = field[i] ?? 0;
        if (value <= 0) continue;
        field[i] = Math.min(
          value,
          Math.min(field[i - step] ?? 0, field[i - row] ?? 0) + cell,
          Math.min(field[i - row - 1] ?? 0, field[i - row + 1] ?? 0) + diagonal,
          Math.min(field[i - row - 2] ?? 0, field[i - row + 2] ?? 0) + knight,
          Math.min(field[i - 2 * row - 1] ?? 0, field[i - 2 * row + 1] ?? 0) + knight,
        );
      }
    }
  }

  private cellsIn({ left, top, right, bottom }: Box): Box {
    const { box, cell } = this;
    return {
      left: Math.max(0, Math.floor((left - box.left) / cell)),
      top: Math.max(0, Math.floor((top - box.top) / cell)),
      right: Math.min(this.columns, Math.ceil((right - box.left) / cell)),
      bottom: Math.min(this.rows, Math.ceil((bottom - box.top) / cell)),
    };
  }

  /** Averages each cell with its neighbours, `passes` times along each axis. */
  blur(field: Float32Array, passes: number): void {
    const source = new Float32Array(field.length);
    for (let pass = 0; pass < 2 * passes; pass++) {
      const step = pass % 2 ? this.columns : 1;
      source.set(field);
      for (let i = step; i < field.length - step; i++) {
        field[i] = ((source[i - step] ?? 0) + (source[i] ?? 0) + (source[i + step] ?? 0)) / 3;
      }
    }
  }
}
