/** Builds elements. Strings become text nodes, so a grammar's text is never read as markup. */

export type Content = Node | string | false | null | undefined | Content[];

export function append<Parent extends Element>(parent: Parent, content: Content): Parent {
  if (Array.isArray(content)) {
    for (const part of content) {
      append(parent, part);
    }
  } else if (content) {
    parent.append(content);
  }
  return parent;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  return append(element, content);
}

export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...content: Content[]
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  return append(element, content);
}

export function button(className: string, label: Content, action: () => void): HTMLButtonElement {
  const element = html("button", className, label);
  element.addEventListener("click", action);
  return element;
}

/** Runs an action on a click, Enter or Space, as a button does. */
export function onActivate(element: SVGElement, action: () => void): void {
  element.addEventListener("click", action);
  element.addEventListener("keydown", (event) => {
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      action();
    }
  });
}
