import type { Item } from "../instances/views";
import { FULL } from "./cards";

/** What the game does in one frame. */
export interface Changes {
	/** New health, by the place of its card. */
	readonly healths: ReadonlyMap<number, number>;
	readonly items: ReadonlyArray<Item>;
}

/** A card changes this often, so that no bar comes to rest. */
const FRAMES_BETWEEN_WRITES = 5;

function edit(items: Item[], frame: number, fresh: Item, random: Random): void {
	const [from, to] = [random.NextInteger(0, items.size() - 1), random.NextInteger(0, items.size() - 1)];
	const old = items.remove(from)!;
	if (frame % 3 === 0) items.insert(from, { id: old.id, text: fresh.text });
	else items.insert(to, frame % 3 === 1 ? fresh : old);
}

/**
 * The same play for every library, worked out before any is timed. In each frame a fifth of the cards change, and the
 * list has one edit: by turns an item changes, one leaves as another arrives, or one moves.
 */
export function playOf(first: ReadonlyArray<Item>, frames: number): Changes[] {
	const size = first.size();
	const random = new Random(1);
	const present = new Array<number>(size, FULL);
	const play: Changes[] = [];
	let items = first;
	for (const frame of $range(1, frames)) {
		const healths = new Map<number, number>();
		for (const index of $range(frame % FRAMES_BETWEEN_WRITES, size - 1, FRAMES_BETWEEN_WRITES)) {
			present[index] = (present[index] + random.NextInteger(1, FULL - 1)) % FULL;
			healths.set(index, present[index]);
		}
		items = table.clone(items);
		edit(items as Item[], frame, { id: size + frame, text: `Fresh ${frame}` }, random);
		play.push({ healths, items });
	}
	return play;
}
