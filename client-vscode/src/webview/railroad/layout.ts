import type { RuleNode } from "../../panel/results";
import { boxWidth } from "../text";

export const HALF_HEIGHT = 12;
const RADIUS = 8;
const GAP = 14;
const ROW_GAP = 8;

/** A rule or token on the track, with its left end at `x` and its middle at `y`. */
export interface Station {
  node: RuleNode;
  label: string;
  x: number;
  y: number;
  width: number;
}

export interface Drawing {
  stations: Station[];
  tracks: string[];
}

/** A piece of track that is entered on the left and left on the right, at the same height. */
export interface Piece {
  width: number;
  /** How far it reaches above and below that height. */
  up: number;
  down: number;
  draw(x: number, y: number, drawing: Drawing): void;
}

const EMPTY: Piece = { width: 0, up: 0, down: 0, draw: () => undefined };

/**
 * Lays out a rule's body, breaking sequences that are wider than `room`. The recursion is as deep
 * as the nesting of groups, which the server limits.
 */
export function railroad(node: RuleNode, room = Infinity): Piece {
  const parts = (margin: number) => node.children.map((child) => railroad(child, room - margin));
  switch (node.kind) {
    case "rule":
    case "token":
      return station(node);
    case "sequence":
      return wrapped(parts(0), room);
    case "choice":
      return choice(parts(4 * RADIUS));
    case "optional":
      return choice([EMPTY, sequence(parts(4 * RADIUS))]);
    case "oneOrMore":
      return loop(sequence(parts(4 * RADIUS)));
    case "zeroOrMore":
      return choice([EMPTY, loop(sequence(parts(8 * RADIUS)))]);
  }
}

function station(node: RuleNode): Piece {
  const label = node.text ?? "";
  const width = boxWidth(label);
  return {
    width,
    up: HALF_HEIGHT,
    down: HALF_HEIGHT,
    draw: (x, y, drawing) => drawing.stations.push({ node, label, x, y, width }),
  };
}

function sequence(parts: Piece[]): Piece {
  return {
    width: Math.max(
      0,
      parts.reduce((sum, part) => sum + part.width + GAP, -GAP),
    ),
    up: greatest(parts, "up"),
    down: greatest(parts, "down"),
    draw(x, y, drawing) {
      let left = x;
      for (const [index, part] of parts.entries()) {
        if (index > 0) {
          drawing.tracks.push(`M${left - GAP} ${y}H${left}`);
        }
        part.draw(left, y, drawing);
        left += part.width + GAP;
      }
    },
  };
}

function choice(parts: Piece[]): Piece {
  const { rows, down } = stacked(parts, ROW_GAP);
  const width = greatest(parts, "width") + 4 * RADIUS;
  return {
    width,
    up: parts[0]?.up ?? 0,
    down,
    draw(x, y, drawing) {
      for (const { part, offset } of rows) {
        const [left, level] = [x + 2 * RADIUS, y + offset];
        const enter =
          offset === 0
            ? `H${left}`
            : `${bendFromLevel(1, 1)}V${level - RADIUS}${bendToLevel(1, 1)}`;
        const leave =
          offset === 0
            ? `H${x + width}`
            : `H${x + width - 2 * RADIUS}${bendFromLevel(1, -1)}V${y + RADIUS}${bendToLevel(1, -1)}`;
        drawing.tracks.push(`M${x} ${y}${enter}`, `M${left + part.width} ${level}${leave}`);
        part.draw(left, level, drawing);
      }
    },
  };
}

function loop(body: Piece): Piece {
  const width = body.width + 4 * RADIUS;
  const back = Math.max(2 * RADIUS, body.down + ROW_GAP);
  return {
    width,
    up: body.up,
    down: back + 4,
    draw(x, y, drawing) {
      const [left, right] = [x + 2 * RADIUS, x + width - 2 * RADIUS];
      drawing.tracks.push(
        `M${x} ${y}H${left}M${right} ${y}H${x + width}`,
        `M${right} ${y}${bendFromLevel(1, 1)}V${y + back - RADIUS}${bendToLevel(-1, 1)}H${left}${bendFromLevel(-1, -1)}V${y + RADIUS}${bendToLevel(1, -1)}`,
        `M${x + width / 2 + 3} ${y + back - 4}l-5 4l5 4`,
      );
      body.draw(left, y, drawing);
    },
  };
}

/** A sequence on as many lines as it needs. The track runs back between them, and up at the end. */
function wrapped(parts: Piece[], room: number): Piece {
  const whole = sequence(parts);
  const lines = whole.width > room ? breakLines(parts, room - 5 * RADIUS) : [];
  if (lines.length < 2) {
    return whole;
  }
  const { rows, down } = stacked(lines, 4 * RADIUS);
  const width = greatest(lines, "width") + 5 * RADIUS;
  return {
    width,
    up: lines[0]?.up ?? 0,
    down,
    draw(x, y, drawing) {
      const left = x + RADIUS;
      drawing.tracks.push(`M${x} ${y}H${left}`);
      for (const [index, { part, offset }] of rows.entries()) {
        const next = rows[index + 1];
        const onward = next
          ? `${bendFromLevel(1, 1)}V${y + offset + part.down + RADIUS}${bendToLevel(-1, 1)}H${left}${bendFromLevel(-1, 1)}V${y + next.offset - RADIUS}${bendToLevel(1, 1)}`
          : `H${x + width - 2 * RADIUS}${bendFromLevel(1, -1)}V${y + RADIUS}${bendToLevel(1, -1)}`;
        drawing.tracks.push(`M${left + part.width} ${y + offset}${onward}`);
        part.draw(left, y + offset, drawing);
      }
    },
  };
}

function breakLines(parts: Piece[], room: number): Piece[] {
  const lines: Piece[][] = [];
  for (const part of parts) {
    const line = lines.at(-1);
    if (line && sequence([...line, part]).width <= room) {
      line.push(part);
    } else {
      lines.push([part]);
    }
  }
  return lines.map(sequence);
}

/** Puts pieces below one another, each at an offset from the first that leaves room for two bends. */
function stacked(
  parts: Piece[],
  gap: number,
): { rows: { part: Piece; offset: number }[]; down: number } {
  let [offset, down] = [0, 0];
  const rows = parts.map((part, index) => {
    offset = index === 0 ? 0 : Math.max(offset + 2 * RADIUS, down + gap + part.up);
    down = offset + part.down;
    return { part, offset };
  });
  return { rows, down };
}

function greatest(parts: Piece[], measure: "width" | "up" | "down"): number {
  return parts.reduce((most, part) => Math.max(most, part[measure]), 0);
}

/** A quarter turn out of a level track; the signs say whether it goes right and down. */
function bendFromLevel(right: number, down: number): string {
  return `q${right * RADIUS} 0 ${right * RADIUS} ${down * RADIUS}`;
}

function bendToLevel(right: number, down: number): string {
  return `q0 ${down * RADIUS} ${right * RADIUS} ${down * RADIUS}`;
}
