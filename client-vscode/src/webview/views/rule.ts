import type { RuleResult } from "../../panel/results";
import { type Content, html, onActivate, svg } from "../dom";
import { send } from "../host";
import { type Drawing, HALF_HEIGHT, railroad, type Station } from "../railroad/layout";
import { shorten } from "../text";
import { code, muted, placeLink, type Source } from "../widgets";

const MARGIN = 24;

export function ruleView({ rule }: RuleResult, source: Source): Content {
  if (!rule) {
    return muted("Put the cursor in a rule to see its diagram.");
  }
  const body = railroad(rule.body, Math.max(240, document.body.clientWidth - 4 * MARGIN));
  const [width, height] = [body.width + 2 * MARGIN, body.up + body.down + 2 * MARGIN];
  const y = MARGIN + body.up;
  const ends = `M8 ${y - 7}v14m0 -7H${MARGIN}M${width - MARGIN} ${y}H${width - 8}m0 -7v14`;
  const drawing: Drawing = { stations: [], tracks: [ends] };
  body.draw(MARGIN, y, drawing);
  const diagram = svg(
    "svg",
    {
      class: "railroad",
      role: "group",
      "aria-label": `Railroad diagram of ${rule.name}`,
      width,
      height,
    },
    svg("path", { class: "track", d: drawing.tracks.join("") }),
    drawing.stations.map((station) => drawStation(station, source)),
  );
  return [
    html("h1", "", code(rule.name)),
    muted(placeLink(source, rule.location)),
    html("figure", "scroll", diagram),
  ];
}

function drawStation({ node, label, x, y, width }: Station, { side }: Source): SVGElement {
  const element = svg(
    "g",
    {
      class: `node jumps ${node.kind}`,
      transform: `translate(${x + width / 2} ${y})`,
      role: "link",
      tabindex: 0,
    },
    svg("title", {}, label),
    svg("rect", {
      x: -width / 2,
      y: -HALF_HEIGHT,
      width,
      height: 2 * HALF_HEIGHT,
      rx: node.kind === "token" ? HALF_HEIGHT : 4,
    }),
    svg("text", {}, shorten(label)),
  );
  onActivate(element, () => send({ type: "revealPlace", side, location: node.location }));
  return element;
}
