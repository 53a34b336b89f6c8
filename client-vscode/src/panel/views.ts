import type * as results from "./results";

export type * from "./results";

interface ViewOf<Kind extends string, Result> {
  kind: Kind;
  title: string;
  grammar: results.GrammarRef;
  reference?: results.GrammarRef | undefined;
  result: Result;
}

/** What the panel can show: the result of a request, with the grammars that it is about. */
export type View =
  | ViewOf<"compare", results.CompareResult>
  | ViewOf<"conformance", results.ConformanceResult>
  | ViewOf<"ambiguity", results.AmbiguityResult>
  | ViewOf<"table", results.TableResult>
  | ViewOf<"generate", results.GenerateResult>
  | ViewOf<"parse", results.ParseResult>
  | ViewOf<"repair", results.RepairResult>
  | ViewOf<"synthesize", results.SynthesizeResult>
  | ViewOf<"rule", results.RuleResult>;
