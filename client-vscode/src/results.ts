import type { View } from "./panel/views";

/** The type of the result that the panel shows as this kind of view. */
export type ResultOf<Kind extends View["kind"]> = (View & { kind: Kind })["result"];
