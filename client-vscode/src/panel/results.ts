/** The parts of the server's results that the panel shows; docs/protocol.md describes them. */

export type Side = "grammar" | "reference";
export interface GrammarRef {
  uri: string;
  text?: string;
  revision?: string;
  start?: string;
  notation?: string;
}
export interface Position {
  line: number;
  character: number;
}
export interface Range {
  start: Position;
  end: Position;
}
export interface Location {
  uri: string;
  range: Range;
}
export interface Sentence {
  tokens: string[];
  text: string | null;
  noText?: { message: string } | null;
}

export interface ParseTree {
  text: string;
  nodes: { depth: number; rule: string | null; token: string | null; from: number; to: number }[];
}

export interface SyntaxTree {
  text: string;
  nodes: { depth: number; rule: string | null; token: string | null; index: number | null }[];
}

export interface Counterexample extends Sentence {
  acceptedBy: Side | "both";
  tree: ParseTree;
  shortest: boolean;
  rejection: { position: number; expected: string[]; couldEnd: boolean } | null;
  otherTokens: string[] | null;
  refusal: string[];
  locations: { side: Side; role: string; location: Location; message: string }[];
  syntaxTrees: Record<Side, SyntaxTree | null> | null;
}

export interface ProofPart {
  method: string;
  included: Side[];
  steps: { claim: string; reason: string }[];
  omittedSteps: number;
}

/** The result of `grammar/compare`, or with `counterexamples` of `grammar/counterexamples`. */
export interface CompareResult {
  verdict: "equivalent" | "included" | "different" | "unknown";
  method: string | null;
  counterexample?: Counterexample | null;
  counterexamples?: Counterexample[];
  unfinished?: boolean;
  prefix?: { tokens: string[]; readBy: Side } | null;
  proof: { parts: ProofPart[] } | null;
  checkedUpToLength: number | null;
  assumptions: string[];
}

export interface Obligation
  extends Record<Side, { rule: string; expression: string; auxiliaries: string[] }> {
  holds: boolean;
  given: boolean;
  identical: boolean;
  unfolded: boolean;
  forms: { derivedBy: Side; text: string }[];
}

export interface ConformanceResult extends CompareResult {
  obligations: Obligation[];
}

export interface Ambiguity {
  sentence: Sentence;
  rule: string;
  phrase: { from: number; to: number };
  trees: ParseTree[];
  locations: Location[];
  drawings: string[];
  firstIsTaken: boolean;
}

export interface AmbiguityResult {
  verdict: "ambiguous" | "unambiguous" | "unknown";
  method: string | null;
  /** Null only beside the verdict `unknown`, as in the results of parsing and repair. */
  start: string | null;
  ambiguities: Ambiguity[];
  potential: Ambiguity[];
  limitReached: boolean;
  suspects: { rule: string; locations: Location[] }[];
  checkedUpToLength: number;
  assumptions: string[];
}

export interface Choice {
  number: number;
  text: string;
  location: Location;
}

export interface TableRow {
  rule: string;
  part: string | null;
  location: Location;
  choices: Choice[];
  cells: { lookahead: string[]; choices: number[]; conflict: boolean }[];
}

export interface TableResult {
  verdict: "ll" | "conflicts" | "unknown";
  k: number;
  rules: { rule: string; nullable: boolean; first: string[]; follow: string[] }[];
  table: TableRow[];
  conflicts: { rule: string; choices: Choice[]; lookahead: string[]; explanation: string[] }[];
  unfinished: boolean;
  notes: string[];
}

export interface GenerateResult {
  sentences: Sentence[];
  total: string | null;
  infinite: boolean;
  unfinished: boolean;
  notes: string[];
}

export interface InputError {
  message: string;
  line: number;
  column: number;
  excerpt: string;
  expected: string[];
  couldEnd: boolean;
}

export interface ParseResult {
  verdict: "accepted" | "rejected" | "unknown";
  start: string | null;
  trees: string | null;
  tree: ParseTree | null;
  otherTree: ParseTree | null;
  syntaxTree: SyntaxTree | null;
  tokens: { token: string; text: string | null }[];
  error: InputError | null;
  assumptions: string[];
}

export interface RepairResult {
  verdict: "accepted" | "repaired" | "unknown";
  start: string | null;
  cost: number | null;
  atLeast: number;
  edits: {
    kind: "insert" | "delete" | "replace";
    index: number;
    token: string | null;
    oldText: string | null;
    range: Range;
    message: string;
  }[];
  sentence: Sentence | null;
  assumptions: string[];
}

export interface SynthesizeResult {
  verdict: "found" | "none" | "unknown";
  k: number;
  grammar: string | null;
  table: TableResult | null;
  additions: { rule: string; group: string | null; alternative: string }[] | null;
  smallest: boolean;
  notes: string[];
}

export interface RuleNode {
  kind: "choice" | "sequence" | "optional" | "zeroOrMore" | "oneOrMore" | "rule" | "token";
  text: string | null;
  location: Location;
  children: RuleNode[];
}

export interface RuleResult {
  rule: { name: string; location: Location; body: RuleNode } | null;
}
