import type { InputError, ParseResult } from "../../panel/results";
import { type Content, html } from "../dom";
import { count } from "../text";
import { treeFigure } from "../tree/figure";
import { fromParseTree, fromSyntaxTree } from "../tree/model";
import { treePair } from "../tree/pair";
import { chips, code, notes, type Source, section, verdict } from "../widgets";

export function parseView(result: ParseResult, source: Source): Content {
  const outcome =
    result.verdict === "accepted"
      ? accepted(result, source)
      : result.verdict === "rejected" && result.error
        ? rejected(result.error)
        : verdict("open", "Unknown", "It was not decided whether the input is a sentence.");
  return [outcome, notes("Assumptions", result.assumptions)];
}

function accepted(
  { start, trees, tree, otherTree, syntaxTree, tokens }: ParseResult,
  source: Source,
): Content {
  const texts = tokens.map((token) => token.text);
  const amount =
    trees === "1" ? "one tree" : `${trees === "infinite" ? "infinitely many" : trees} trees`;
  return [
    verdict(
      "good",
      "Accepted",
      `A sentence of `,
      code(start),
      `: ${count(tokens.length, "token")}`,
      trees && `, ${amount}`,
      ".",
    ),
    tree &&
      (otherTree
        ? treePair(
            { tree: fromParseTree(tree, texts), source, caption: "One tree" },
            { tree: fromParseTree(otherTree, texts), source, caption: "Another tree" },
          )
        : treeFigure(fromParseTree(tree, texts), source, "Parse tree")),
    syntaxTree && treeFigure(fromSyntaxTree(syntaxTree, texts), source, "Syntax tree"),
  ];
}

function rejected({ message, line, column, excerpt, expected, couldEnd }: InputError): Content {
  const options = couldEnd ? [...expected, "end of input"] : expected;
  return [
    verdict("bad", "Rejected", message),
    section(`Line ${line}, column ${column}`, html("div", "witness", html("pre", "", excerpt))),
    options.length > 0 &&
      section(
        "Could stand there",
        chips(options, () => "expected"),
      ),
  ];
}
