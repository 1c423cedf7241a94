import { createEvent, type Emitter, type Listenable } from "@rbxts/inlay-core";
import { inputLayout } from "./input-layout";
import type { Layout } from "./layout";

const event: Emitter<[current: Layout, previous: Layout]> = createEvent(() =>
	inputLayout.subscribe((current, previous) => event.fire(current, previous)),
);

/**
 * Fires with `(current, previous)` when `inputLayout` changes. A connection keeps input followed, until it is
 * disconnected, or the current owner or script ends. It is a table with `Connected`, `Disconnect` and `Destroy`.
 */
export const layoutChanged: Listenable<[current: Layout, previous: Layout]> = event;
