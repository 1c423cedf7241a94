/** @jsx Vide.jsx */
import { draggable } from "@rbxts/inlay-draggable";
import { presets, spring } from "@rbxts/inlay-spring";
import { behaviorAction, fromSource, toSource } from "@rbxts/inlay-vide";
import Vide, { cleanup, source } from "@rbxts/vide";

import { onTrainKey, trainHint } from "../training/controls";
import { barSize, levelOf } from "../training/rules";
import { ACCENTS, HOME, styles } from "../training/styles";

/** A Vide card with its own sources. Inlay adds the hint, the spring and the dragging. */
export function Card(): Vide.Node {
	const drills = source(0);
	const position = source(HOME);
	const train = (): number => drills(drills() + 1);
	cleanup(onTrainKey(train));

	const bar = spring(fromSource(drills).map(barSize), presets.snappy);
	cleanup(bar);
	// Position is Vide's, so the drag only says where the card would be.
	const drag = behaviorAction((card) =>
		draggable(card, { move: false, bounds: "screen", inertia: true }).position.subscribe(position),
	);

	return (
		<frame Name="Card" {...styles.card} {...styles.grip} Position={position} action={drag.callback}>
			<uicorner {...styles.rounded} />
			<uistroke Color={ACCENTS.vide} Thickness={2} />
			<textlabel Name="Title" {...styles.title} Text={() => `Level ${levelOf(drills())}`} />
			<frame Name="Track" {...styles.track}>
				<uicorner {...styles.rounded} />
				<frame Name="Bar" BackgroundColor3={ACCENTS.vide} Size={toSource(bar)}>
					<uicorner {...styles.rounded} />
				</frame>
			</frame>
			<textbutton
				Name="Train"
				{...styles.button}
				BackgroundColor3={ACCENTS.vide}
				Text={toSource(trainHint)}
				Activated={train}
			>
				<uicorner {...styles.rounded} />
			</textbutton>
		</frame>
	);
}
