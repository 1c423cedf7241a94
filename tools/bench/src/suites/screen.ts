import { sim } from "@rbxts/inlay-sim";
import { labelsIn, verifyList } from "../instances/checks";
import { react } from "../instances/elements";
import { fusion } from "../instances/fusion";
import { inlay } from "../instances/inlay";
import { vide } from "../instances/vide";
import { itemsOf, type ViewLibrary } from "../instances/views";
import { colorFor, FULL, textFor, TUNING, type CardLibrary } from "../screen/cards";
import { fusionCards } from "../screen/fusion";
import { inlayCards } from "../screen/inlay";
import { plainCards, plainList } from "../screen/no-library";
import { playOf, type Changes } from "../screen/play";
import { reactCards } from "../screen/react";
import { videCards } from "../screen/vide";
import { frameSeconds, integrate } from "../springs/reference";
import { contendersOf, verify, type Row, type Trial } from "../types";

interface Library {
	readonly cards: CardLibrary;
	readonly list: ViewLibrary["list"];
}

interface Screen {
	readonly play: (changes: Changes, frame: number) => void;
	readonly check: (played: ReadonlyArray<Changes>) => void;
	readonly dispose: () => void;
}

const LIBRARIES: Record<string, Library> = {
	Inlay: { cards: inlayCards, list: inlay.list },
	Vide: { cards: videCards, list: vide.list },
	Fusion: { cards: fusionCards, list: fusion.list },
	"React, Ripple": { cards: reactCards, list: react.list },
	"No library": { cards: plainCards, list: plainList },
};

/** Untimed frames that set every spring moving. */
const LEAD_IN = 10;
const FRAMES = 60;
/** In health. Solvers differ, and some start a frame late. */
const TOLERANCE = 8;

function verifyCard(card: Frame & { Label: TextLabel; Bar: Frame }, index: number, played: readonly Changes[]): void {
	const motion = { position: FULL, velocity: 0 };
	let health = FULL;
	played.forEach(({ healths }, frame) => {
		health = healths.get(index) ?? health;
		integrate(motion, health, TUNING, frameSeconds(frame + 1), 20);
	});
	verify("a card's text", card.Label.Text, textFor(health));
	verify("a card's colour", card.BackgroundColor3, colorFor(health));
	const miss = card.Bar.Size.X.Scale * FULL - motion.position;
	verify(`whether a bar's miss of ${miss} is small`, math.abs(miss) < TOLERANCE, true);
}

function mount(library: Library, size: number): Screen {
	const [left, right] = [new Instance("Folder"), new Instance("Folder")];
	const cards = library.cards(left, size);
	const list = library.list(right, itemsOf(size));
	sim.flush();
	return {
		play: ({ healths, items }, frame) => {
			cards.set(healths);
			list.set(items);
			sim.step(1, frameSeconds(frame));
		},
		check: (played) => {
			for (const card of labelsIn(left, size)) verifyCard(card as never, card.LayoutOrder, played);
			verifyList(right, played[played.size() - 1]?.items ?? itemsOf(size));
		},
		dispose: () => {
			cards.dispose();
			list.dispose();
			sim.step(2);
		},
	};
}

function frameTrial(library: Library, size: number): Trial {
	const play = playOf(itemsOf(size), LEAD_IN + FRAMES);
	const screen = mount(library, size);
	for (const frame of $range(1, LEAD_IN)) screen.play(play[frame - 1], frame);
	return {
		step: (count) => screen.play(play[LEAD_IN + count - 1], LEAD_IN + count),
		check: () => screen.check(play),
		dispose: screen.dispose,
	};
}

function mountTrial(library: Library, size: number): Trial {
	let screen: Screen;
	return {
		step: () => (screen = mount(library, size)),
		check: () => screen.check([]),
		dispose: () => screen.dispose(),
	};
}

/** One busy screen: health cards beside a list that keeps changing. */
export const ROWS: Row[] = [
	{
		name: "A frame",
		work: "A frame of the busy screen, with # cards",
		size: 100,
		steps: FRAMES,
		target: 1.5,
		contenders: contendersOf(LIBRARIES, frameTrial),
	},
	{
		name: "Mounting",
		work: "Make that screen, with # cards",
		size: 100,
		steps: 1,
		target: 1,
		contenders: contendersOf(LIBRARIES, mountTrial),
	},
];
