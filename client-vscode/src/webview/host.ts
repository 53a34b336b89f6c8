import type { Message } from "../panel/messages";

declare function acquireVsCodeApi(): { postMessage(message: Message): void };

const api = acquireVsCodeApi();

export function send(message: Message): void {
  api.postMessage(message);
}
