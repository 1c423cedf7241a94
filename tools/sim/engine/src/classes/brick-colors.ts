import { BrickColor } from "../datatypes/brick-color";
import { modelClass } from "../instances/class-model";
import { Node } from "../instances/node";
import { plainPropertyOf, store } from "../instances/properties";

/** Models a BrickColor property that is another view of a Color3 one. */
function modelView(className: keyof Objects, name: string, colorName: string): void {
	modelClass(className, {
		getters: { [name]: (node: Node) => new BrickColor(plainPropertyOf<Color3>(node, colorName)) },
		setters: { [name]: (node: Node, brick: BrickColor) => store(node, colorName, brick.Color) },
	});
}

modelView("BasePart", "BrickColor", "Color");
modelView("GuiObject", "BackgroundColor", "BackgroundColor3");
modelView("GuiObject", "BorderColor", "BorderColor3");

for (const className of ["TextLabel", "TextButton", "TextBox"] as const)
	modelView(className, "TextColor", "TextColor3");

modelClass("BrickColorValue", { defaults: { Value: BrickColor.Gray() } });
