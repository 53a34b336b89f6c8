import type { Choice, TableResult, TableRow } from "../../panel/results";
import { type Content, html } from "../dom";
import { count } from "../text";
import {
  chips,
  code,
  fold,
  muted,
  notes,
  paged,
  placeLink,
  ruleLink,
  type Source,
  section,
  table,
  verdict,
} from "../widgets";

/** With more lookaheads than this a grid is mostly empty, so each choice lists its own. */
const MOST_COLUMNS = 16;

export function tableView(result: TableResult, source: Source): Content {
  const conflicts = paged(
    html("div", ""),
    result.conflicts,
    ({ rule, lookahead, choices, explanation }, index) =>
      fold([code(rule), " on ", html("code", "chip stuck", lookahead.join(" "))], index < 3, () => [
        choices.map((each) => choice(each, source)),
        html("pre", "muted", explanation.join("\n")),
      ]),
  );
  return [
    tableVerdict(result),
    result.unfinished && muted("Time or size ran out, so parts are left out."),
    result.conflicts.length > 0 && section("Conflicts", conflicts),
    section(`LL(${result.k}) table`, predictions(result.table, source)),
    section(
      "Sets",
      table("", ["Rule", "Nullable", "FIRST", "FOLLOW"], result.rules, (sets) => [
        ruleLink(source, sets.rule),
        sets.nullable ? "yes" : "no",
        chips(sets.first),
        chips(sets.follow),
      ]),
    ),
    notes("Notes", result.notes),
  ];
}

function tableVerdict({ verdict: answer, k, conflicts }: TableResult): Content {
  switch (answer) {
    case "ll":
      return verdict(
        "good",
        `LL(${k})`,
        `Every choice is decided by ${count(k, "token")} of lookahead.`,
      );
    case "conflicts":
      return verdict("bad", `Not LL(${k})`, `${count(conflicts.length, "conflict")} listed.`);
    case "unknown":
      return verdict("open", "Unknown", `It was not decided whether the grammar is LL(${k}).`);
  }
}

/** The table itself. Without a source, as for a grammar that is in no file yet, it has no links. */
export function predictions(rows: TableRow[], source?: Source): Content {
  const columns = [
    ...new Set(rows.flatMap((row) => row.cells.map((cell) => cell.lookahead.join(" ")))),
  ];
  const decision = (row: TableRow) => [
    source ? placeLink(source, row.location, code(row.rule)) : code(row.rule),
    row.part && html("code", "reading", row.part),
  ];
  if (columns.length > MOST_COLUMNS) {
    return table("", ["Decision", "Choices and their lookaheads"], rows, (row) => [
      decision(row),
      row.choices.map((each) => {
        const cells = row.cells.filter((cell) => cell.choices.includes(each.number));
        return [
          choice(each, source),
          chips(
            cells.map((cell) => cell.lookahead.join(" ")),
            (index) => (cells[index]?.conflict ? "stuck" : ""),
          ),
        ];
      }),
    ]);
  }
  return table("grid", ["Decision", "Choices", ...columns.map(code)], rows, (row) => [
    decision(row),
    row.choices.map((each) => choice(each, source)),
    ...columns.map((column) => {
      const cell = row.cells.find(({ lookahead }) => lookahead.join(" ") === column);
      return (
        cell &&
        html(
          "code",
          cell.conflict ? "chip stuck" : "chip",
          cell.choices.join("/"),
          cell.conflict && "!",
        )
      );
    }),
  ]);
}

function choice({ number, text, location }: Choice, source?: Source): Content {
  return html(
    "div",
    "choice",
    html("span", "muted", String(number)),
    source ? placeLink(source, location, code(text)) : code(text),
  );
}
