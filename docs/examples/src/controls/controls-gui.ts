/** The parts of `starter-gui/Controls.model.json` that the code reaches. What is tagged needs no code. */
export type ControlsGui = ScreenGui & {
	Picker: Frame & Record<"Auto" | "MouseKeyboard" | "Gamepad" | "Touch", TextButton>;
	Chest: TextButton & { Lid: Frame; Prompt: Frame & { Key: TextLabel; Action: TextLabel } };
};
