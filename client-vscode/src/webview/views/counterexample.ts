import { displayName } from "../../panel/names";
import type { Counterexample, Side } from "../../panel/results";
import { type Content, html } from "../dom";
import { treeFigure } from "../tree/figure";
import { markStuck } from "../tree/marks";
import { fromParseTree, fromSyntaxTree } from "../tree/model";
import { treePair } from "../tree/pair";
import { chips, muted, placeLink, type Source, section, sign, witness } from "../widgets";

export type Sources = Record<Side, Source>;

export function opposite(side: Side): Side {
  return side === "grammar" ? "reference" : "grammar";
}

export function counterexampleView(example: Counterexample, sources: Sources): Content {
  const causes = example.locations.map(({ side, location, message }) =>
    html("li", "", placeLink(sources[side], location), " ", message),
  );
  return [
    section(
      example.shortest ? "A shortest counterexample" : "A counterexample",
      witness(example),
      evidence(example, sources),
    ),
    causes.length > 0 && section("Causes", html("ul", "causes", causes)),
  ];
}

function evidence(example: Counterexample, sources: Sources): Content {
  const { syntaxTrees, acceptedBy, rejection } = example;
  if (syntaxTrees?.grammar && syntaxTrees.reference) {
    const built = (source: Source) => ({
      source,
      caption: `${displayName(source.grammar)} builds`,
    });
    return treePair(
      { ...built(sources.grammar), tree: fromSyntaxTree(syntaxTrees.grammar) },
      { ...built(sources.reference), tree: fromSyntaxTree(syntaxTrees.reference) },
    );
  }
  const source = sources[acceptedBy === "both" ? "grammar" : acceptedBy];
  const tree = fromParseTree(example.tree);
  if (rejection && !example.otherTokens) {
    markStuck(tree, rejection.position);
  }
  return html(
    "div",
    "pair",
    treeFigure(tree, source, sign("good"), `${displayName(source.grammar)} accepts it`),
    acceptedBy !== "both" && refusal(example, sources[opposite(acceptedBy)]),
  );
}

function refusal(
  { tokens, otherTokens, rejection, refusal: clauses }: Counterexample,
  { grammar }: Source,
): Content {
  const read = otherTokens ?? tokens;
  const stuck = rejection?.position ?? Infinity;
  const classOf = (index: number) => (index === stuck ? "stuck" : index > stuck ? "unread" : "");
  const expected = rejection
    ? [...rejection.expected, ...(rejection.couldEnd ? ["end of input"] : [])]
    : [];
  return html(
    "figure",
    "",
    html("figcaption", "", sign("bad"), `${displayName(grammar)} rejects it`),
    html(
      "div",
      "refusal",
      chips(stuck === read.length && !otherTokens ? [...read, "end of input"] : read, classOf),
      clauses.map((clause) => html("p", "", `It ${clause}.`)),
      expected.length > 0 && [muted("Could stand there:"), chips(expected, () => "expected")],
    ),
  );
}
