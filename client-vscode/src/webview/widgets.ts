import { displayName } from "../panel/names";
import type { GrammarRef, Location, Sentence, Side } from "../panel/results";
import { append, button, type Content, html } from "./dom";
import { send } from "./host";

/** One of the grammars of a view. */
export interface Source {
  side: Side;
  grammar: GrammarRef;
}

const SIGNS = { good: "✓", bad: "✕", open: "?", plain: "≡" };
export type Tone = keyof typeof SIGNS;

export function sign(tone: Tone): HTMLElement {
  const element = html("span", `sign ${tone}`, SIGNS[tone]);
  element.ariaHidden = "true";
  return element;
}

export function verdict(tone: Tone, headline: string, ...detail: Content[]): HTMLElement {
  const element = html(
    "header",
    `verdict ${tone}`,
    sign(tone),
    html("div", "", html("h1", "", headline), html("p", "", detail)),
  );
  element.role = "status";
  return element;
}

export function section(heading: Content, ...content: Content[]): HTMLElement {
  return html("section", "", html("h2", "", heading), content);
}

export function code(text: string | null): HTMLElement {
  return html("code", "", text);
}

export function muted(...content: Content[]): HTMLElement {
  return html("p", "muted", content);
}

export function notes(heading: string, lines: string[]): Content {
  return (
    lines.length > 0 &&
    section(
      heading,
      html(
        "ul",
        "muted",
        lines.map((line) => html("li", "", line)),
      ),
    )
  );
}

/** A part that is built when it is first opened. */
export function fold(summary: Content, open: boolean, build: () => Content): HTMLElement {
  const element = html("details", "", html("summary", "", summary), open && build());
  element.open = open;
  if (!open) {
    element.addEventListener("toggle", () => append(element, build()), { once: true });
  }
  return element;
}

/** Fills a parent a page at a time, with a button after it for the next page. */
export function paged<Item>(
  parent: HTMLElement,
  items: Item[],
  draw: (item: Item, index: number) => Content,
  pageSize = 100,
): HTMLElement[] {
  let shown = 0;
  const showPage = () => {
    append(
      parent,
      items.slice(shown, shown + pageSize).map((item, index) => draw(item, shown + index)),
    );
    shown += pageSize;
    more.textContent = `Show more (${items.length - shown} left)`;
    more.hidden = shown >= items.length;
  };
  const more = button("link", "", showPage);
  showPage();
  return [parent, more];
}

export function copyButton(text: string, label = "Copy"): HTMLElement {
  const element = button("copy", label, () => {
    send({ type: "copy", text });
    element.textContent = "Copied";
    setTimeout(() => {
      element.textContent = label;
    }, 1500);
  });
  element.ariaLive = "polite";
  return element;
}

export function textOf(sentence: Sentence): string {
  return sentence.text ?? sentence.tokens.join(" ");
}

export function witness(sentence: Sentence): Content {
  const text = textOf(sentence);
  return [
    html(
      "div",
      "witness",
      html("pre", "", text || html("em", "muted", "the empty sentence")),
      copyButton(text),
    ),
    sentence.noText && muted(`These are tokens, not text: ${sentence.noText.message}`),
  ];
}

export function chips(tokens: string[], classOf: (index: number) => string = () => ""): Content {
  return paged(
    html("div", "chips"),
    tokens,
    (token, index) => html("code", `chip ${classOf(index)}`, token),
    300,
  );
}

/** A link to a place. One in a git revision is only named, since today's file may differ. */
export function placeLink(source: Source, location: Location, label?: Content): HTMLElement {
  const name = `${displayName(source.grammar, location.uri)}:${location.range.start.line + 1}`;
  const element = source.grammar.revision
    ? html("span", "muted", label ?? name)
    : button("link", label ?? name, () =>
        send({ type: "revealPlace", side: source.side, location }),
      );
  element.title = name;
  return element;
}

export function ruleLink({ side, grammar }: Source, name: string): HTMLElement {
  return grammar.revision
    ? code(name)
    : button("link", code(name), () => send({ type: "revealSymbol", side, name }));
}

export function table<Row>(
  className: string,
  headings: Content[],
  rows: Row[],
  cells: (row: Row, index: number) => Content[],
): Content {
  const body = html("tbody", "");
  const [, more] = paged(body, rows, (row, index) =>
    html(
      "tr",
      "",
      cells(row, index).map((cell) => html("td", "", cell)),
    ),
  );
  const head = html(
    "thead",
    "",
    html(
      "tr",
      "",
      headings.map((heading) => html("th", "", heading)),
    ),
  );
  return [html("div", "scroll", html("table", className, head, body)), more];
}
