import type { Show } from "../launcher/playback";
import { playCard, playDialogs } from "../training/playback";

/** Trains, drags the card and answers the server. */
export function play(show: Show): void {
	playCard(show);
	playDialogs(show);
}
