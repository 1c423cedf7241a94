import { create, stageGui } from "@rbxts/inlay-hydrate";
import { rendered } from "@rbxts/inlay-reactive-state";
import { spring } from "@rbxts/inlay-spring";
import { UserInputService } from "@rbxts/services";

/** Shows a red square that chases the mouse. */
export function start(): void {
	const mouse = rendered(() => UserInputService.GetMouseLocation());
	const goal = mouse.map(({ X, Y }) => UDim2.fromOffset(X, Y));

	const square = create("Frame", {
		Name: "Square",
		AnchorPoint: new Vector2(0.5, 0.5),
		Position: spring(goal, { speed: 5, damping: 0.5 }),
		Size: UDim2.fromOffset(50, 50),
		BackgroundColor3: new Color3(1, 0, 0),
		BorderSizePixel: 0,
	});
	create("ScreenGui", { Name: "Chase", use: [stageGui], children: square });
}
