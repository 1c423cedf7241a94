/** @jsx Roact.jsx */
import { draggable } from "@rbxts/inlay-draggable";
import { onCleanup, state } from "@rbxts/inlay-reactive-state";
import { behaviorRef, toBinding } from "@rbxts/inlay-roact";
import { presets, spring } from "@rbxts/inlay-spring";
import Roact from "@rbxts/roact";

import { onTrainKey, trainHint } from "../training/controls";
import { barSize, levelOf } from "../training/rules";
import { ACCENTS, HOME, styles } from "../training/styles";

/** A Roact card with its own state. Inlay adds the hint, the spring and the dragging. */
@Roact.ClassComponent
export class Card extends Roact.Component<object, { drills: number }> {
	protected override state = { drills: 0 };
	private readonly train = (): void => this.setState(({ drills }) => ({ drills: drills + 1 }));

	private readonly bar = spring(barSize(0), presets.snappy);
	private readonly position = state(HOME);
	private readonly ref = behaviorRef((card) => {
		// Position is Roact's, so the drag only says where the card would be.
		const drag = draggable(card, { move: false, bounds: "screen", inertia: true });
		drag.position.subscribe((to) => this.position.set(to));
		onCleanup(onTrainKey(this.train));
	});

	protected override didUpdate(): void {
		this.bar.setGoal(barSize(this.state.drills));
	}

	protected override willUnmount(): void {
		this.bar.destroy();
	}

	render(): Roact.Element {
		return (
			<frame {...styles.card} {...styles.grip} Position={toBinding(this.position)} Ref={this.ref}>
				<uicorner {...styles.rounded} />
				<uistroke Color={ACCENTS.roact} Thickness={2} />
				<textlabel Key="Title" {...styles.title} Text={`Level ${levelOf(this.state.drills)}`} />
				<frame Key="Track" {...styles.track}>
					<uicorner {...styles.rounded} />
					<frame Key="Bar" BackgroundColor3={ACCENTS.roact} Size={toBinding(this.bar)}>
						<uicorner {...styles.rounded} />
					</frame>
				</frame>
				<textbutton
					Key="Train"
					{...styles.button}
					BackgroundColor3={ACCENTS.roact}
					Text={toBinding(trainHint)}
					Event={{ Activated: this.train }}
				>
					<uicorner {...styles.rounded} />
				</textbutton>
			</frame>
		);
	}
}
