/** Labels in drawings are monospaced, at the size that panel.css gives them. */
const CHARACTER_WIDTH = 7.3;
const PADDING = 16;
const LONGEST_LABEL = 28;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;

export function shorten(label: string): string {
  const characters = [...label.replace(/\s+/g, " ")];
  return characters.length > LONGEST_LABEL
    ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…`
    : characters.join("");
}

export function boxWidth(label: string): number {
  return Math.ceil([...shorten(label).replace(WIDE, "__")].length * CHARACTER_WIDTH) + PADDING;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
