/** @jsx Roact.jsx */
import { draggable } from "@rbxts/inlay-draggable";
import { onCleanup } from "@rbxts/inlay-reactive-state";
import { behaviorRef, fromBinding, toBinding } from "@rbxts/inlay-roact";
import { presets, spring } from "@rbxts/inlay-spring";
import Roact from "@rbxts/roact";

import { onTrainKey, trainHint } from "../training/controls";
import { barSize, levelOf } from "../training/rules";
import { ACCENTS, HOME, styles } from "../training/styles";

/** A Roact card that renders once and then moves by bindings. Inlay adds the hint, the spring and the dragging. */
export function Card(): Roact.Element {
	const [drills, setDrills] = Roact.createBinding(0);
	const [position, setPosition] = Roact.createBinding(HOME);
	const train = (): void => setDrills(drills.getValue() + 1);

	const bar = spring(fromBinding(drills).map(barSize), presets.snappy);
	const ref = behaviorRef((card) => {
		// Position is Roact's, so the drag only says where the card would be.
		draggable(card, { move: false, bounds: "screen", inertia: true }).position.subscribe(setPosition);
		onCleanup(onTrainKey(train));
		onCleanup(bar);
	});

	return (
		<frame {...styles.card} {...styles.grip} Position={position} Ref={ref}>
			<uicorner {...styles.rounded} />
			<uistroke Color={ACCENTS.roact} Thickness={2} />
			<textlabel Key="Title" {...styles.title} Text={drills.map((count) => `Level ${levelOf(count)}`)} />
			<frame Key="Track" {...styles.track}>
				<uicorner {...styles.rounded} />
				<frame Key="Bar" BackgroundColor3={ACCENTS.roact} Size={toBinding(bar)}>
					<uicorner {...styles.rounded} />
				</frame>
			</frame>
			<textbutton
				Key="Train"
				{...styles.button}
				BackgroundColor3={ACCENTS.roact}
				Text={toBinding(trainHint)}
				Event={{ Activated: train }}
			>
				<uicorner {...styles.rounded} />
			</textbutton>
		</frame>
	);
}
