import { draggable } from "@rbxts/inlay-draggable";
import { useBehaviorRef, useOwned, useReadable, useValue, useValueBinding } from "@rbxts/inlay-react";
import { presets, spring } from "@rbxts/inlay-spring";
import React, { useBinding, useEffect, useState } from "@rbxts/react";

import { onTrainKey, trainHint } from "../training/controls";
import { barSize, levelOf } from "../training/rules";
import { ACCENTS, HOME, styles } from "../training/styles";

/** A React card with its own state. Inlay adds the hint, the spring and the dragging. */
export function Card(): React.Element {
	const [drills, setDrills] = useState(0);
	const [position, setPosition] = useBinding(HOME);
	const train = (): void => setDrills((count) => count + 1);
	useEffect(() => {
		const connection = onTrainKey(train);
		return () => connection.Disconnect();
	}, []);

	const hint = useValue(trainHint);
	const goal = useReadable(barSize(drills));
	const bar = useValueBinding(useOwned(() => spring(goal, presets.snappy)));
	// Position is React's, so the drag only says where the card would be.
	const ref = useBehaviorRef((card) =>
		draggable(card, { move: false, bounds: "screen", inertia: true }).position.subscribe(setPosition),
	);

	return (
		<frame {...styles.card} {...styles.grip} Position={position} ref={ref}>
			<uicorner {...styles.rounded} />
			<uistroke Color={ACCENTS.react} Thickness={2} />
			<textlabel key="Title" {...styles.title} Text={`Level ${levelOf(drills)}`} />
			<frame key="Track" {...styles.track}>
				<uicorner {...styles.rounded} />
				<frame key="Bar" BackgroundColor3={ACCENTS.react} Size={bar}>
					<uicorner {...styles.rounded} />
				</frame>
			</frame>
			<textbutton
				key="Train"
				{...styles.button}
				BackgroundColor3={ACCENTS.react}
				Text={hint}
				Event={{ Activated: train }}
			>
				<uicorner {...styles.rounded} />
			</textbutton>
		</frame>
	);
}
