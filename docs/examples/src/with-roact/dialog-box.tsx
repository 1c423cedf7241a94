/** @jsx Roact.jsx */
import type { Dialog, DialogClient } from "@rbxts/inlay-dialog-remote";
import { behaviorRef, bindState } from "@rbxts/inlay-roact";
import Roact from "@rbxts/roact";

import { selectOnGamepad } from "../training/controls";
import { ACCENTS, styles } from "../training/styles";

const firstChoice = behaviorRef(selectOnGamepad);

/** Draws the current dialog, which `bindState` keeps in the component's state. */
@Roact.ClassComponent
export class DialogBox extends Roact.Component<{ dialogs: DialogClient }, { dialog?: Dialog }> {
	constructor(props: { dialogs: DialogClient }) {
		super(props);
		bindState(this, { dialog: props.dialogs.current });
	}

	render(): Roact.Element | undefined {
		const { dialog } = this.state;
		if (!dialog) return undefined;

		const buttons = new Map<string, Roact.Element>();
		dialog.choices.forEach((choice, index) => {
			const button = (
				<textbutton
					{...styles.choice(index, dialog.choices.size())}
					BackgroundColor3={ACCENTS.roact}
					Text={choice}
					Event={{ Activated: () => dialog.answer(choice) }}
					Ref={index === 0 ? firstChoice : undefined}
				>
					<uicorner {...styles.rounded} />
				</textbutton>
			);
			buttons.set(choice, button);
		});

		return (
			<frame {...styles.dialog}>
				<uicorner {...styles.rounded} />
				<uipadding {...styles.dialogPadding} />
				<textlabel Key="Message" {...styles.message} Text={dialog.text} />
				{buttons}
			</frame>
		);
	}
}
